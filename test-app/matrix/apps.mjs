// Makes real apps outside the checkout, where nothing of ours can be found by accident.

import { hash } from 'node:crypto';
import { cp, mkdir, readFile, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { execa } from 'execa';

import { pack } from '../../scripts/pack.mjs';
import { readJson, writeFiles } from '../scripts/files.mjs';

export const HOME = join(tmpdir(), 'ember-with-attributes-matrix');

/** What each kind of app shares with test-app. The rest is in matrix/files. */
const SHARED = {
  classic: ['app/components/item.hbs', 'config'],
  vite: ['app/components/item.hbs', 'config', 'app/app.ts', 'app/router.ts', 'babel.config.mjs'],
};

let packed;

/** Named by its contents, so that npm never takes an earlier tarball for it. */
export function tarball() {
  return (packed ??= (async () => {
    await mkdir(HOME, { recursive: true });
    const file = await pack(HOME, '..');
    const named = join(HOME, `${hash('sha1', await readFile(file))}.tgz`);

    await rename(file, named);
    return named;
  })());
}

export const versionOf = async (root, name) =>
  (await readJson(root, 'node_modules', name, 'package.json')).version;

/** Writes an app. `node_modules` is kept between runs. */
export async function writeApp({ kind, folder, packages }, { overlay, copy = [], manifest } = {}) {
  const root = join(HOME, folder);
  const into = (from, to) => cp(from, join(root, to), { recursive: true });

  for (const name of ['app', 'tests', 'lib', 'dist', 'node_modules/.vite'])
    await rm(join(root, name), { recursive: true, force: true });
  for (const path of [...SHARED[kind], ...copy]) await into(path, path);
  for (const name of [kind, overlay].filter(Boolean)) await into(`matrix/files/${name}`, '.');

  const exports = kind === 'vite' ? { './tests/*': './tests/*', './*': './app/*' } : undefined;
  const json = { name: 'test-app', version: '0.0.0', private: true, ember: { edition: 'octane' } };
  await writeFiles(root, {
    'package.json': { ...json, exports, devDependencies: packages, ...manifest },
  });

  return { root, kind };
}

/** Writes an app that has the addon and a page for tests, and installs it. */
export async function createApp(scenario, { addon, copy = [], ...options } = {}) {
  const packages = {
    ...scenario.packages,
    'ember-with-attributes': addon ?? `file:${await tarball()}`,
  };
  if (scenario.kind === 'vite') copy = [...copy, 'tests/index.html', 'tests/test-helper.js'];
  const app = await writeApp({ ...scenario, packages }, { copy, ...options });

  // Test tools and pre-releases fall outside each other's peer ranges.
  await execa({ cwd: app.root })`npm install --include=dev --legacy-peer-deps --prefer-offline`;

  const version = await versionOf(app.root, 'ember-source');
  console.log(`ember-source ${version}`);
  return { ...app, version };
}

export async function buildApp({ root, kind }, { mode = 'development', isStatic = false } = {}) {
  const env = { NODE_ENV: mode, FORCE_BUILD_TESTS: 'true', STATIC: String(isStatic), JOBS: '1' };
  const run = execa({ cwd: root, preferLocal: true, env });

  if (kind === 'vite') await run`vite build --mode ${mode}`;
  else await run`ember build --environment ${mode === 'production' ? mode : 'test'}`;

  return join(root, 'dist');
}
