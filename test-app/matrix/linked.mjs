// A library has an Ember of its own for its tests. An app that links it must not load that one.
//
// One app renders two copies of the library, so that it is built only once. The first is a project
// of its own, added with `link:`, and the second is in the app's pnpm workspace.

import assert from 'node:assert/strict';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

import { execa } from 'execa';

import { launchChromium } from '../scripts/browser.mjs';
import { serve } from '../scripts/build.mjs';
import { buildApp, tarball } from './apps.mjs';
import { viteApp } from './scenarios.mjs';

const HOME = join(tmpdir(), 'ember-with-attributes-linked');
const WORKSPACE = join(HOME, 'workspace');
const APP = join(WORKSPACE, 'app');

const LIBRARIES = {
  'linked-library': join(HOME, 'library'),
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

export async function testLinkedLibrary(t) {
  await writeApp();
  for (const [name, root] of Object.entries(LIBRARIES)) await writeLibrary(name, root);

  await install(LIBRARIES['linked-library'], []);
  await install(WORKSPACE, ['app', 'library']);

  const ember = await emberOf(APP);

  for (const cwd of Object.values(LIBRARIES)) {
    assert.notEqual(await emberOf(cwd), ember);
    await execa({ cwd, preferLocal: true })`rollup --config`;
  }

  const browser = await launchChromium();
  t.after(() => browser.close());

  await t.test('the library emits declarations', () =>
    assertDeclarations(LIBRARIES['linked-library']),
  );

  await t.test('both libraries render in the dev server', async (t) => {
    await assertRenders(await browser.newPage(), await startDevServer(t, APP), ember);
  });

  await t.test('both libraries render in a production build', async (t) => {
    const site = await serve(await buildApp({ root: APP, kind: 'vite' }, { mode: 'production' }));
    t.after(site.close);
    await assertRenders(await browser.newPage(), site.url, ember);
  });
}

/** The app does not depend on the addon itself. `node_modules` is kept between runs. */
async function writeApp() {
  for (const path of ['app', 'node_modules/.vite'])
    await rm(join(APP, path), { recursive: true, force: true });

  for (const folder of ['vite', 'linked/app'])
    await cp(`matrix/files/${folder}`, APP, { recursive: true });
  for (const path of ['app/app.ts', 'app/router.ts', 'babel.config.mjs', 'config'])
    await cp(path, join(APP, path), { recursive: true });

  const packages = Object.entries(viteApp('7.4').packages).filter(
    ([name]) => !SUITE_ONLY.test(name),
  );

  await writeJson(APP, 'package.json', {
    name: 'test-app',
    version: '0.0.0',
    exports: { './*': './app/*' },
    ember: { edition: 'octane' },
    devDependencies: {
      ...Object.fromEntries(packages),
      'linked-library': 'link:../../library',
      'workspace-library': 'workspace:*',
    },
  });
}

async function writeLibrary(name, root) {
  await cp('matrix/files/linked/library', root, { recursive: true });
  await writeJson(root, 'package.json', {
    name,
    ...LIBRARY,
    dependencies: { ...LIBRARY.dependencies, 'ember-with-attributes': `file:${await tarball()}` },
  });
}

async function install(cwd, packages) {
  // The library's ember-tsc needs the same pin as this repository's. JSON is valid YAML.
  const { overrides } = JSON.parse(await readFile('../package.json'));
  await writeJson(cwd, 'pnpm-workspace.yaml', { packages, overrides });

  const run = execa({ cwd, preferLocal: true, localDir: process.cwd() });
  await run`pnpm install --prod=false --no-frozen-lockfile --prefer-offline`;
}

async function assertDeclarations(library) {
  await execa({ cwd: library, preferLocal: true })`ember-tsc`;
  const text = await readFile(join(library, 'declarations/index.d.ts'), 'utf8');

  assert.match(text, /withAttributes: import\("ember-with-attributes"\)\.WithAttributes;/);
  assert.doesNotMatch(text, /node_modules|ember-with-attributes\//);
}

/** Resolves to the server's address. The server ends with the test. */
async function startDevServer(t, cwd) {
  // Embroider starts an `ember build --watch` that outlives Vite, so the two get a process group.
  const vite = execa({ cwd, preferLocal: true, detached: true })`vite --host 127.0.0.1 --port 0`;
  t.after(() => {
    if (vite.exitCode === null) process.kill(-vite.pid);
    return vite.catch(() => {});
  });

  const address = new Promise((resolve) => {
    vite.stdout.on('data', (text) => {
      const url = stripVTControlCharacters(String(text)).match(/http:\S+/)?.[0];
      if (url) resolve(url);
    });
  });

  return Promise.race([address, vite]);
}

async function assertRenders(page, url, ember) {
  const failure = new Promise((_, reject) => page.on('pageerror', reject));

  const use = async () => {
    await page.goto(url, { timeout: 120_000 });

    for (const name of Object.keys(LIBRARIES)) {
      await page.click(`#${name}[data-count="0"]`);
      const button = await page.waitForSelector(`#${name}[data-count="1"]`);

      assert.equal(await button.getAttribute('class'), 'own library app');
      assert.equal(await button.getAttribute('data-ember'), ember);
    }
  };

  await Promise.race([use(), failure]).finally(() => page.close());
}

const writeJson = (folder, name, value) =>
  writeFile(join(folder, name), JSON.stringify(value, null, 2));

const emberOf = async (root) =>
  JSON.parse(await readFile(join(root, 'node_modules/ember-source/package.json'))).version;
