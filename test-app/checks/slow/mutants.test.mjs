import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

import { MUTANTS } from '../../matrix/mutants.mjs';
import { test } from '../../scripts/fixtures.mjs';

test('each mutant still matches the source', () => {
  const stale = MUTANTS.filter(
    ({ file, from }) => !readFileSync(`../${file}`, 'utf8').includes(from),
  );
  assert.deepEqual(stale, []);
});
