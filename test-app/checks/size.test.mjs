import assert from 'node:assert/strict';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { before, test } from 'node:test';
import { gzipSync } from 'node:zlib';

import { buildEntry } from '../scripts/build.mjs';

const bundles = {};

/** A minimal production app that also keeps the given exports. */
async function bundle(name, imports) {
  await mkdir('tmp', { recursive: true });
  await writeFile(
    `tmp/${name}.js`,
    `import Application from '@ember/application';
     import { ${imports} } from 'ember-with-attributes';
     window.kept = [Application, ${imports}];`,
  );

  return readFile(`${await buildEntry(name, `tmp/${name}.js`)}/entry.js`, 'utf8');
}

before(async () => {
  bundles.none = await bundle('size-none', '');
  bundles.one = await bundle('size-one', 'withAttributes');
  bundles.all = await bundle('size-all', 'withAttributes, withModifiers, withArguments, Curried');
});

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const added = (code) => gzipped(code) - gzipped(bundles.none);

test('everything together adds at most 3 kB, minified and gzipped', (t) => {
  t.diagnostic(
    `all exports: ${added(bundles.all)} bytes; withAttributes alone: ${added(bundles.one)}`,
  );

  assert.ok(added(bundles.all) <= 3000, `${added(bundles.all)} bytes`);
});

test('unused exports drop out', () => {
  const names = ['(with-attributes)', '(with-modifiers)', '(with-arguments)', '<Curried'];
  const namesIn = (code) => names.filter((name) => code.includes(name));

  assert.deepEqual(namesIn(bundles.all), names);
  assert.deepEqual(namesIn(bundles.one), ['(with-attributes)']);
  assert.deepEqual(namesIn(bundles.none), []);
});

test('development assertions are stripped', async () => {
  const development = await readFile(
    `${await buildEntry('size-development', 'tmp/size-all.js', { mode: 'development' })}/entry.js`,
    'utf8',
  );

  for (const text of [
    'no target',
    'to look one up',
    'no named arguments',
    'or falsy values',
    '10,000 programs',
  ]) {
    assert.ok(development.includes(text), `development lacks "${text}"`);
    assert.ok(!bundles.all.includes(text), `production has "${text}"`);
  }
});
