import { registerWarnHandler } from '@ember/debug';
import fc from 'fast-check';
import { test } from 'qunit';

import { renderingModule } from '../support/setup';
import { changingCase, hasFollowUp, steadyCase } from './arbitraries';
import { runChangingCase } from './changing';
import { runSteadyCase } from './steady';

const query = new URLSearchParams(location.search);
const cases = Number(query.get('cases') ?? 400);
const firstSeed = Number(query.get('seed') ?? 1);

// Each batch gets a new app, because a renderer keeps all that it has compiled.
const BATCH = 100;

/** Batches take these in turn. */
const KINDS = [
  { title: 'values change', arbitrary: steadyCase, run: runSteadyCase },
  hasFollowUp && { title: 'names change', arbitrary: changingCase, run: runChangingCase },
].filter(Boolean);

// The cases bind odd values on purpose.
const EXPECTED = ['ember-htmlbars.style-xss-warning', 'ember-with-attributes.misread-object'];
let isRunning = false;

registerWarnHandler((message, options, next) => {
  if (!isRunning || !EXPECTED.includes(options.id)) next(message, options);
});

renderingModule('Generated comparisons', (hooks) => {
  hooks.beforeEach(() => void (isRunning = true));
  hooks.afterEach(() => void (isRunning = false));

  for (let batch = 0; batch * BATCH < cases; batch++) {
    const seed = firstSeed + batch;
    const numRuns = Math.min(BATCH, cases - batch * BATCH);
    const { title, arbitrary, run } = KINDS[(seed - 1) % KINDS.length];

    test(`${numRuns} cases in which ${title}, from seed ${seed}`, function (assert) {
      const outcome = fc.check(
        fc.property(arbitrary, (spec) => run(spec, this.owner)),
        { seed, numRuns, interruptAfterTimeLimit: 50_000 },
      );

      assert.false(outcome.failed, outcome.errorInstance?.message);
      assert.strictEqual(outcome.numRuns, numRuns);
    });
  }
});
