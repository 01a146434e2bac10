import assert from 'node:assert/strict';
import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';

import { assertTypes, readJson, runGlint, writeFiles } from '../scripts/files.mjs';
import { test } from '../scripts/fixtures.mjs';
import { copyTypeTests, differences } from '../type-tests/expectations.mjs';

/** Uses a library through the declarations that it emits, as an app does. */
const APP = `
  import { small } from './out/declarations';
  import { Button } from './out/fixtures';

  const Small = small(Button);

  <template>
    <Small @label="a" />
    {{! @glint-expect-error: the label is still required }}
    <Small />
  </template>`;

/** An import finds the nearest Glint, so the tests and the addon are copied to `folder`, beside it. */
async function assertTypeTests(folder, version, { without }) {
  await rm(folder, { recursive: true, force: true });
  const expected = await copyTypeTests(folder, { without });

  for (const name of ['package.json', 'declarations']) {
    const copy = join(folder, 'node_modules/ember-with-attributes', name);
    await cp(join('..', name), copy, { recursive: true });
  }

  const { all, stdout } = await runGlint(folder, { include: ['.'] });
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
  for (const file of ['declarations.ts', 'declarations-by-path.ts']) {
    await assertTypes(folder, { include: [file], compilerOptions: emitting });
  }

  await writeFiles(folder, { 'app.gts': APP });
  await assertTypes(folder, { include: ['app.gts'] });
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
