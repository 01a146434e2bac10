import assert from 'node:assert/strict';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { test } from 'node:test';

import { execa } from 'execa';

import { copyTypeTests, differences } from '../type-tests/expectations.mjs';

const readJson = async (path) => JSON.parse(await readFile(path, 'utf8'));

/** An import finds the nearest Glint, so the tests and the addon are copied to `folder`, beside it. */
async function assertTypeTests(folder, version, { without }) {
  await rm(folder, { recursive: true, force: true });
  const expected = await copyTypeTests(folder, { without });

  for (const name of ['package.json', 'declarations']) {
    const copy = join(folder, 'node_modules/ember-with-attributes', name);
    await cp(join('..', name), copy, { recursive: true });
  }

  await writeFile(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: resolve('tsconfig.json'),
      include: ['.'],
    }),
  );

  const { all, stdout } = await execa({
    cwd: folder,
    preferLocal: true,
    all: true,
    reject: false,
  })`ember-tsc --listFiles --pretty false`;

  assert.deepEqual(differences(expected, all), []);

  const copies = new Set(stdout.match(/^\S*\/@glint\/template\//gm));
  const manifests = await Promise.all([...copies].map((copy) => readJson(`${copy}package.json`)));
  assert.deepEqual(
    manifests.map((manifest) => manifest.version),
    [version],
  );
  assert.match(stdout, /with-listeners\.gts$/m);

  // The compiler reports what declarations cannot name only when it has found no other error.
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' };
  await writeFile(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: resolve('tsconfig.json'),
      include: ['declarations.ts'],
      compilerOptions: emitting,
    }),
  );
  await execa({ cwd: folder, preferLocal: true })`ember-tsc --pretty false`;
}

test('the built declarations accept and refuse what type-tests/ says, on the newest Glint', async () => {
  const { devDependencies } = await readJson('../package.json');

  await assertTypeTests('tmp/type-tests', devDependencies['@glint/template'], {
    without: ['only-1.7'],
  });
});

test('the same, on @glint/template 1.7.7', async () => {
  await assertTypeTests('../glint-1.7/tmp', '1.7.7', { without: ['only-newest'] });
});
