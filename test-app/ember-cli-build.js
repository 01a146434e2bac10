'use strict';

const { compatBuild } = require('@embroider/compat');
const EmberApp = require('ember-cli/lib/broccoli/ember-app');

module.exports = async function (defaults) {
  const { buildOnce } = await import('@embroider/vite');

  // Some tests look components up by names that are known only at run time.
  return compatBuild(new EmberApp(defaults), buildOnce, {
    staticInvokables: false,
    allowUnsafeDynamicComponents: true,
  });
};
