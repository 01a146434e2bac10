'use strict';

const EmberApp = require('ember-cli/lib/broccoli/ember-app');

// Tests are built for production too.
module.exports = (defaults) =>
  new EmberApp(defaults, { tests: true, storeConfigInMeta: false, autoRun: false }).toTree();
