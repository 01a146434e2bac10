import assert from 'node:assert/strict';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';

import { execa } from 'execa';

const readJson = async (path) => JSON.parse(await readFile(path, 'utf8'));

/** Runs the ember-tsc that is nearest to `folder`, which must see one @glint/template alone. */
async function assertCompiles(folder, version) {
  const { all, stdout, exitCode } = await execa({
    cwd: folder,
    preferLocal: true,
    all: true,
    reject: false,
  })`ember-tsc --listFiles`;

  const errors = all.split('\n').filter((line) => !/\.g?ts$/.test(line));
  assert.equal(exitCode, 0, errors.join('\n'));

  const copies = new Set(stdout.match(/^.*\/@glint\/template\//gm));
  const manifests = await Promise.all([...copies].map((copy) => readJson(`${copy}package.json`)));
  assert.deepEqual(
    manifests.map((manifest) => manifest.version),
    [version],
  );
  assert.match(stdout, /with-listeners\.gts$/m);
}

test('the built declarations accept and refuse what type-tests/ says, on the newest Glint', async () => {
  const { devDependencies } = await readJson('../package.json');

  await assertCompiles('type-tests', devDependencies['@glint/template']);
});

test('the same, on @glint/template 1.7.7', async () => {
  // An import finds the nearest Glint, so the tests and the addon move next to the older one.
  const folder = '../glint-1.7/tmp';
  await rm(folder, { recursive: true, force: true });
  await cp('type-tests', folder, { recursive: true });

  for (const name of ['package.json', 'declarations']) {
    const copy = join(folder, 'node_modules/ember-with-attributes', name);
    await cp(join('..', name), copy, { recursive: true });
  }

  await writeFile(
    join(folder, 'tsconfig.json'),
    JSON.stringify({
      extends: '../../test-app/tsconfig.json',
      include: ['.'],
      exclude: ['only-newest'],
    }),
  );

  await assertCompiles(folder, '1.7.7');
});
