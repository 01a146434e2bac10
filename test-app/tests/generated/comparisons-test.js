import { registerWarnHandler } from '@ember/debug';
import fc from 'fast-check';
import { test } from 'qunit';

import { setupApps } from '../support/apps';
import { renderingModule } from '../support/setup';
import { changingCase, hasFollowUp, steadyCase } from './arbitraries';
import { runChangingCase } from './changing';
import { customCase, runCustomCase } from './custom-elements';
import { runSteadyCase } from './steady';

const query = new URLSearchParams(location.search);
const cases = Number(query.get('cases') ?? 300);
const firstSeed = Number(query.get('seed') ?? 1);
const endOnFailure = query.get('shrink') === 'false';

// Each batch gets a new app, because a renderer keeps all that it has compiled.
const BATCH = 100;

const STEADY = { title: 'values change', arbitrary: steadyCase, run: runSteadyCase };
const CHANGING = { title: 'names change', arbitrary: changingCase, run: runChangingCase };
const CUSTOM = { title: 'the element is a custom one', arbitrary: customCase, run: runCustomCase };

/** Batches take these in turn. */
const KINDS = hasFollowUp ? [STEADY, CHANGING, CUSTOM, STEADY, CHANGING] : [STEADY];

// Both sides bind strings to `style` on purpose.
registerWarnHandler((message, options, next) => {
  if (options.id !== 'ember-htmlbars.style-xss-warning') next(message, options);
});

renderingModule('Generated comparisons', (hooks) => {
  const boot = setupApps(hooks);

  for (let batch = 0; batch * BATCH < cases; batch++) {
    const seed = firstSeed + batch;
    const numRuns = Math.min(BATCH, cases - batch * BATCH);
    const { title, arbitrary, run } = KINDS[(seed - 1) % KINDS.length];

    test(`${numRuns} cases in which ${title}, from seed ${seed}`, async function (assert) {
      const outcome = await fc.check(
        fc.asyncProperty(arbitrary, async (spec) => run(spec, this.owner, boot)),
        { seed, numRuns, endOnFailure, interruptAfterTimeLimit: 50_000 },
      );

      assert.false(outcome.failed, outcome.errorInstance?.message);
      assert.strictEqual(outcome.numRuns, numRuns);
    });
  }
});
