import assert from 'node:assert/strict';
import { test } from 'node:test';

import { execa } from 'execa';

test('the built declarations accept and refuse what type-tests/ says', async () => {
  const { all, exitCode } = await execa({
    preferLocal: true,
    all: true,
    reject: false,
  })`ember-tsc --project type-tests`;

  assert.equal(exitCode, 0, all);
});
