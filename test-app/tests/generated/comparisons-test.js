import { registerWarnHandler } from '@ember/debug';
import fc from 'fast-check';
import { test } from 'qunit';

import { renderingModule } from '../support/setup';
import { anyCase } from './arbitraries';
import { runCase } from './run-case';

const query = new URLSearchParams(location.search);
const cases = Number(query.get('cases') ?? 300);
const firstSeed = Number(query.get('seed') ?? 1);

// Each batch gets a new app, because a renderer keeps all that it has compiled.
const BATCH = 100;

// Both sides bind strings to `style` on purpose.
registerWarnHandler((message, options, next) => {
  if (options.id !== 'ember-htmlbars.style-xss-warning') next(message, options);
});

renderingModule('Generated comparisons', () => {
  for (let done = 0; done < cases; done += BATCH) {
    const seed = firstSeed + done / BATCH;
    const numRuns = Math.min(BATCH, cases - done);

    test(`${numRuns} cases from seed ${seed}`, function (assert) {
      const outcome = fc.check(
        fc.property(anyCase, (spec) => runCase(spec, this.owner)),
        { seed, numRuns, interruptAfterTimeLimit: 40_000 },
      );

      assert.false(outcome.failed, outcome.errorInstance?.message);
      assert.strictEqual(outcome.numRuns, numRuns);
    });
  }
});
