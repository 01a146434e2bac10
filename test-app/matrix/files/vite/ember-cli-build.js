'use strict';

const { compatBuild } = require('@embroider/compat');
const EmberApp = require('ember-cli/lib/broccoli/ember-app');

module.exports = async function (defaults) {
  const { buildOnce } = await import('@embroider/vite');
  const isStatic = process.env.STATIC === 'true';

  return compatBuild(new EmberApp(defaults), buildOnce, {
    staticInvokables: isStatic,
    allowUnsafeDynamicComponents: !isStatic,
  });
};
