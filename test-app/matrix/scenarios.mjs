// The apps that the packed addon is tested in, with toolchains that build on Node 20.

const SUITE = {
  '@embroider/macros': '^1.21.4',
  '@ember/test-helpers': '^5.8.0',
  '@glimmer/component': '^2.2.1',
  'ember-element-helper': '^0.8.8',
  'ember-modifier': '^4.3.0',
  'ember-qunit': '^9.2.1',
  'ember-resolver': '^13.2.0',
  qunit: '^2.26.0',
  'qunit-dom': '^3.6.0',
  'tracked-built-ins': '^3.4.0',
};

/** No more than builds without the addon, so that an import which needs another package fails. */
const CLASSIC = {
  ...SUITE,
  '@ember/optional-features': '^2.2.0',
  'ember-auto-import': '^2.10.0',
  'ember-cli-babel': '^8.2.0',
  'ember-cli-htmlbars': '^6.3.0',
  'ember-template-imports': '^4.3.0',
  'loader.js': '^4.7.0',
  // Later versions need the app to have @glimmer/tracking.
  'tracked-built-ins': '~3.1.1',
  webpack: '^5.100.0',
};

const BEFORE_5 = {
  '@ember/test-helpers': '^2.9.4',
  'ember-qunit': '^6.2.0',
  'ember-resolver': '^8.1.0',
  'qunit-dom': '^2.0.0',
};

const VITE = {
  ...SUITE,
  '@babel/core': '^7.29.0',
  '@babel/plugin-transform-typescript': '^7.29.0',
  '@embroider/compat': '^4.1.27',
  '@embroider/core': '^4.6.10',
  '@embroider/vite': '^1.8.0',
  '@rollup/plugin-babel': '^7.1.0',
  'babel-plugin-ember-template-compilation': '^4.0.2',
  'decorator-transforms': '^2.4.0',
  // Later versions need Node 22.
  'ember-cli': '~6.12.0',
  'ember-cli-babel': '^8.2.0',
  vite: '^8.4.0',
};

export function classicApp(version, more) {
  const major = parseInt(version);

  return {
    kind: 'classic',
    folder: `classic-${major}`,
    packages: {
      ...CLASSIC,
      ...(major < 5 && BEFORE_5),
      ...(major < 6 && { '@glimmer/component': '^1.1.2' }),
      'ember-cli': major === 3 ? '~3.28.0' : `~${major}.12.0`,
      'ember-source': `~${version}.0`,
      ...more,
    },
  };
}

export function viteApp(version) {
  const range = /^\d/.test(version) ? `~${version}.0` : version;
  return { kind: 'vite', folder: 'vite', packages: { ...VITE, 'ember-source': range } };
}

export const SCENARIOS = {
  'classic-3.28': classicApp('3.28'),
  'classic-3.28-production': { ...classicApp('3.28'), mode: 'production' },
  'classic-4.12': classicApp('4.12'),
  // This brings an old @glimmer/validator, which the addon must not take for Ember's.
  'classic-4.12-tracking': classicApp('4.12', { '@glimmer/tracking': '^1.1.2' }),
  'classic-5.8': classicApp('5.8'),
  'classic-5.8-production': { ...classicApp('5.8'), mode: 'production' },
  'classic-5.12': classicApp('5.12'),
  'classic-6.12': classicApp('6.12'),
  'vite-6.12': viteApp('6.12'),
  'vite-7.4': viteApp('7.4'),
  'vite-7.4-static': { ...viteApp('7.4'), isStatic: true },
  'vite-7.4-production': { ...viteApp('7.4'), mode: 'production' },
  'vite-7.4-firefox': { ...viteApp('7.4'), browser: 'Firefox' },
  'vite-7.4-webkit': { ...viteApp('7.4'), browser: 'WebKit' },
};

const minors = (major, count) => Array.from({ length: count }, (_, minor) => `${major}.${minor}`);

/** These run only when asked for by name. */
export const EXTRA_SCENARIOS = {
  beta: viteApp('beta'),
  canary: viteApp('alpha'),
  ...Object.fromEntries([
    ...[...minors(4, 12), ...minors(5, 12), ...minors(6, 12)].map((version) => [
      `minor-${version}`,
      classicApp(version),
    ]),
    // These were published with the VM's own type checks in them.
    ...['5.6', '5.7', '5.9', '5.10', '5.11'].map((version) => [
      `minor-${version}-production`,
      { ...classicApp(version), mode: 'production' },
    ]),
    ...minors(7, 4).map((version) => [`minor-${version}`, viteApp(version)]),
  ]),
};
