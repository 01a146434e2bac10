// A library has an Ember of its own for its tests. An app that links it must not load that one.
//
// One app renders two copies of the library, so that it is built only once. The first is a project
// of its own, added with `link:`, and the second is in the app's pnpm workspace.

import assert from 'node:assert/strict';
import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';

import { execa } from 'execa';

import { readJson, writeFiles } from '../scripts/files.mjs';
import { test } from '../scripts/fixtures.mjs';
import { host, startServer } from '../scripts/servers.mjs';
import { buildApp, HOME, tarball, versionOf, writeApp } from './apps.mjs';
import { viteApp } from './scenarios.mjs';

const WORKSPACE = join(HOME, 'linked/workspace');

const LIBRARIES = {
  'linked-library': join(HOME, 'linked/library'),
  'workspace-library': join(WORKSPACE, 'library'),
};

/** The packages of the matrix's Vite app that only the rendering suite needs. */
const SUITE_ONLY = /qunit|test-helpers|element-helper|ember-modifier|tracked-built-ins/;

const LIBRARY = {
  version: '0.0.0',
  keywords: ['ember-addon'],
  exports: { '.': { types: './declarations/index.d.ts', default: './dist/index.js' } },
  'ember-addon': { version: 2, type: 'addon', main: 'addon-main.cjs' },
  dependencies: { '@embroider/addon-shim': '^1.10.0', 'decorator-transforms': '^2.4.0' },
  devDependencies: {
    '@babel/core': '^7.29.0',
    '@babel/plugin-transform-typescript': '^7.29.0',
    '@embroider/addon-dev': '^8.5.0',
    '@glimmer/component': '^2.2.1',
    '@glint/ember-tsc': '~1.14.3',
    '@glint/template': '~1.11.1',
    '@rollup/plugin-babel': '^7.1.0',
    'babel-plugin-ember-template-compilation': '^4.0.2',
    // Not the app's version, or a workspace would give both the same copy.
    'ember-source': '~6.12.0',
    rollup: '^4.71.0',
    typescript: '~5.9.3',
  },
};

export function testLinkedLibrary() {
  let app, ember;

  test.beforeAll(async () => {
    // The app does not depend on the addon itself.
    const usual = Object.entries(viteApp('7.4').packages).filter(
      ([name]) => !SUITE_ONLY.test(name),
    );
    const libraries = {
      'linked-library': 'link:../../library',
      'workspace-library': 'workspace:*',
    };
    const packages = { ...Object.fromEntries(usual), ...libraries };

    app = await writeApp(
      { kind: 'vite', folder: 'linked/workspace/app', packages },
      { overlay: 'linked/app' },
    );
    for (const [name, root] of Object.entries(LIBRARIES)) await writeLibrary(name, root);

    await install(LIBRARIES['linked-library'], []);
    await install(WORKSPACE, ['app', 'library']);
    ember = await versionOf(app.root, 'ember-source');

    for (const cwd of Object.values(LIBRARIES)) {
      assert.notEqual(await versionOf(cwd, 'ember-source'), ember);
      await execa({ cwd, preferLocal: true })`rollup --config`;
    }
  });

  test('the library emits declarations', async () => {
    const cwd = LIBRARIES['linked-library'];
    await execa({ cwd, preferLocal: true })`ember-tsc`;
    const text = await readFile(join(cwd, 'declarations/index.d.ts'), 'utf8');

    assert.match(text, /withAttributes: import\("ember-with-attributes"\)\.WithAttributes;/);
    assert.doesNotMatch(text, /node_modules|ember-with-attributes\//);
  });

  test('both libraries render in the dev server', async ({ page }) => {
    const commandFor = (port) => ['vite', '--host', host, '--port', port];
    const { url, stop } = await startServer(commandFor, { cwd: app.root });

    await page
      .goto(url)
      .then(() => assertRenders(page))
      .finally(stop);
  });

  test('both libraries render in a production build', async ({ page, visit }) => {
    await visit(await buildApp(app, { mode: 'production' }));
    await assertRenders(page);
  });

  async function assertRenders(page) {
    for (const name of Object.keys(LIBRARIES)) {
      await page.click(`#${name}[data-count="0"]`, { timeout: 60_000 });
      const button = await page.waitForSelector(`#${name}[data-count="1"]`);

      assert.equal(await button.getAttribute('class'), 'own library app');
      assert.equal(await button.getAttribute('data-ember'), ember);
    }

    assert.deepEqual(await page.pageErrors(), []);
  }
}

async function writeLibrary(name, root) {
  const dependencies = {
    ...LIBRARY.dependencies,
    'ember-with-attributes': `file:${await tarball()}`,
  };

  await cp('matrix/files/linked/library', root, { recursive: true });
  await writeFiles(root, { 'package.json': { name, ...LIBRARY, dependencies } });
}

async function install(cwd, packages) {
  // The library's ember-tsc needs the same pin as this repository's. JSON is valid YAML.
  const { overrides } = await readJson('../package.json');
  await writeFiles(cwd, { 'pnpm-workspace.yaml': { packages, overrides } });

  const run = execa({ cwd, preferLocal: true, localDir: process.cwd() });
  await run`pnpm install --prod=false --no-frozen-lockfile --prefer-offline`;
}
