// Makes real apps outside the checkout, where nothing of ours can be found by accident.

import { createHash } from 'node:crypto';
import { cp, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { execa } from 'execa';

const HOME = join(tmpdir(), 'ember-with-attributes-matrix');

/** What each kind of app shares with test-app. The rest is in matrix/files. */
const SHARED = {
  classic: ['app/components/item.hbs', 'config'],
  vite: [
    'app/components/item.hbs',
    'config',
    'app/app.ts',
    'app/router.ts',
    'babel.config.mjs',
    'tests/index.html',
    'tests/test-helper.js',
  ],
};

let packed;

/** Named by its contents, so that npm never takes an earlier tarball for it. */
export function tarball() {
  return (packed ??= (async () => {
    await mkdir(HOME, { recursive: true });
    const { stdout } = await execa({ cwd: '..' })`npm pack --silent --pack-destination ${HOME}`;
    const file = join(HOME, stdout.split('\n').at(-1));
    const named = join(
      HOME,
      `${createHash('sha1')
        .update(await readFile(file))
        .digest('hex')}.tgz`,
    );

    await rename(file, named);
    return named;
  })());
}

/** Writes and installs an app. `node_modules` is kept between runs. */
export async function createApp(
  { kind, folder, packages },
  { addon, overlay, copy = [], manifest } = {},
) {
  const root = join(HOME, folder);
  const into = (from, to) => cp(from, join(root, to), { recursive: true });

  for (const name of ['app', 'tests', 'lib', 'dist'])
    await rm(join(root, name), { recursive: true, force: true });
  for (const path of [...SHARED[kind], ...copy]) await into(path, path);
  for (const name of [kind, overlay].filter(Boolean)) await into(`matrix/files/${name}`, '.');

  const devDependencies = {
    ...packages,
    'ember-with-attributes': addon ?? `file:${await tarball()}`,
  };
  const exports = kind === 'vite' ? { './tests/*': './tests/*', './*': './app/*' } : undefined;
  const json = {
    name: 'test-app',
    version: '0.0.0',
    private: true,
    exports,
    ember: { edition: 'octane' },
    devDependencies,
    ...manifest,
  };
  await writeFile(join(root, 'package.json'), JSON.stringify(json, null, 2));

  // Test tools and pre-releases fall outside each other's peer ranges.
  await execa({ cwd: root })`npm install --include=dev --legacy-peer-deps --prefer-offline`;

  const { version } = JSON.parse(
    await readFile(join(root, 'node_modules/ember-source/package.json')),
  );
  return { root, kind, version };
}

export async function buildApp({ root, kind }, { mode = 'development', isStatic = false } = {}) {
  const env = { NODE_ENV: mode, FORCE_BUILD_TESTS: 'true', STATIC: String(isStatic), JOBS: '1' };
  const run = execa({ cwd: root, preferLocal: true, env });

  if (kind === 'vite') await run`vite build --mode ${mode}`;
  else await run`ember build --environment ${mode === 'production' ? mode : 'test'}`;

  return join(root, 'dist');
}
