'use strict';

const { addonV1Shim } = require('@embroider/addon-shim');

module.exports = {
  ...addonV1Shim(__dirname),

  init(...args) {
    this._super.init.apply(this, args);
    assertSupportedEmber(this.project);
  },
};

/**
 * A peer dependency on ember-source would say this too, but it would make a linked library load its
 * own Ember beside the app's. At run time is too late: on an older Ember, the addon's imports fail.
 */
function assertSupportedEmber(project) {
  const version = project.addonPackages['ember-source']?.pkg.version;
  if (!version) return;

  const [major, minor] = version.split('.').map(Number);

  if (major < 3 || (major === 3 && minor < 28)) {
    throw new Error(
      `ember-with-attributes needs Ember 3.28 or later, but this app has ember-source ${version}.`,
    );
  }
}
