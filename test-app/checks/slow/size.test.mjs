import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';

import { build } from '../../scripts/build.mjs';
import { writeFiles } from '../../scripts/files.mjs';
import { test } from '../../scripts/fixtures.mjs';

const bundles = {};
const UNMERGED =
  'withAttributes, withLockedAttributes, withModifiers, withListeners, withArguments, Curried';

/** A minimal app that also keeps the given exports. */
async function bundle(name, imports, mode) {
  const entry = `tmp/${name}.js`;

  await writeFiles('.', {
    [entry]: `import Application from '@ember/application';
      import { ${imports} } from 'ember-with-attributes';
      ${imports && `import { resetWarnings } from 'ember-with-attributes/test-support'; resetWarnings();`}
      window.kept = [Application, ${imports}];`,
  });

  return readFile(`${await build(name, { entry, mode })}/entry.js`, 'utf8');
}

test.beforeAll(async () => {
  bundles.none = await bundle('size-none', '');
  bundles.one = await bundle('size-one', 'withAttributes');
  bundles.all = await bundle('size-all', `${UNMERGED}, withMerging`);
  bundles.unmerged = await bundle('size-unmerged', UNMERGED);
});

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const added = (code) => gzipped(code) - gzipped(bundles.none);

/** This only guards against an accident, such as a warning that reaches production. */
const LIMIT = 14_650;

test('everything together stays small, minified and gzipped', () => {
  const size = added(bundles.all);

  console.log(`all exports: ${size} bytes; withAttributes alone: ${added(bundles.one)}`);
  assert.ok(size <= LIMIT, `${size} bytes`);
});

test('unused exports drop out', () => {
  const names = [
    '(with-attributes)',
    '(with-locked-attributes)',
    '(with-merging)',
    '(with-modifiers)',
    '(with-listeners)',
    '(with-arguments)',
    '<Curried',
  ];
  const namesIn = (code) => names.filter((name) => code.includes(name));

  assert.deepEqual(namesIn(bundles.all), names);
  assert.deepEqual(namesIn(bundles.one), ['(with-attributes)']);
  assert.deepEqual(namesIn(bundles.none), []);
});

test('a build with no withMerging has none of its rules', () => {
  for (const pattern of [
    /\(with-merging\)/,
    /neither a handler nor markup/,
    /\[\^ \\t/,
    /getPropertyPriority/,
  ]) {
    assert.match(bundles.all, pattern);
    assert.doesNotMatch(bundles.unmerged, pattern);
  }
});

test('development assertions and warnings are stripped', async () => {
  const development = await bundle('size-development', `${UNMERGED}, withMerging`, 'development');

  for (const text of [
    'no target',
    'to look one up',
    'no named arguments',
    'or falsy values',
    'misread-object',
    'that is set elsewhere',
    'tabIndex',
    'getters of a class',
    'numeric property',
    'no options yet',
    'writingsuggestions',
    'leave it out',
    'calls that event',
    'is never called',
    'into class names',
    'drops the later ones',
    'in the place of an object',
    'the target comes first',
    'for a plain element',
    'menuitemcheckbox',
    'failed-check',
    'yields to nobody',
    'zoomAndPan',
    'calledIn',
    'ember-with-attributes.warnings',
  ]) {
    assert.ok(development.includes(text), `development lacks "${text}"`);
    assert.ok(!bundles.all.includes(text), `production has "${text}"`);
  }
});
