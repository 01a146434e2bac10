'use strict';

const EmberApp = require('ember-cli/lib/broccoli/ember-app');

module.exports = (defaults) =>
  new EmberApp(defaults, {
    // Tests are built for production too.
    tests: true,
    storeConfigInMeta: false,
    autoRun: false,
    // ember-cli 3.28's minifier calls `util.isRegExp`, which Node 23 removed.
    minifyCSS: { enabled: false },
  }).toTree();
