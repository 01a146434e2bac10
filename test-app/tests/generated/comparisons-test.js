import { registerWarnHandler } from '@ember/debug';
import fc from 'fast-check';
import { test } from 'qunit';

import * as implementation from '../conformance/implementation';
import { setupApps } from '../support/apps';
import { renderingModule } from '../support/setup';
import { changingCase, hasFollowUp, steadyCase } from './arbitraries';
import { argumentsCase, runArgumentsCase } from './arguments';
import { runChangingCase } from './changing';
import { customCase, runCustomCase } from './custom-elements';
import { release } from './release';
import { runSteadyCase } from './steady';
import { runStyleCase, styleCase } from './styles';
import { runUserCodeCase, userCodeCase } from './user-code';
import { assertAgreesWithOracle, assertNoWorse } from './verdicts';

const query = new URLSearchParams(location.search);
const cases = Number(query.get('cases') ?? (hasFollowUp ? 600 : 300));
const firstSeed = Number(query.get('seed') ?? 1);
const endOnFailure = query.get('shrink') === 'false';

// With `?bail`, one failure is answer enough, as it is for a mutant.
let hasFailed = false;

// Each batch gets a new app, because a renderer keeps all that it has compiled.
const BATCH = 100;

// A case is skipped if the release cannot render it at all. Many of those would hide a fault.
const MAX_SKIPS_PER_RUN = 0.1;

const STEADY = { title: 'values change', arbitrary: steadyCase, run: runSteadyCase };
const CHANGING = { title: 'names change', arbitrary: changingCase, run: runChangingCase };
const CUSTOM = { title: 'the element is a custom one', arbitrary: customCase, run: runCustomCase };
const WATCHED = {
  title: 'the user’s code is watched',
  arbitrary: userCodeCase,
  run: runUserCodeCase,
};
const STYLES = { title: 'a merged style is awkward', arbitrary: styleCase, run: runStyleCase };
const ARGUMENTS = {
  title: 'arguments come and go',
  arbitrary: argumentsCase,
  run: runArgumentsCase,
};

/** Batches take these in turn. */
const KINDS = hasFollowUp
  ? [STEADY, CHANGING, CUSTOM, WATCHED, STYLES, ARGUMENTS, STEADY, CHANGING]
  : [STEADY];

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

    const name = `${numRuns} cases in which ${title}, from seed ${seed}`;

    test(release ? `${name}, beside a release` : name, async function (assert) {
      // eslint-disable-next-line qunit/no-early-return
      if (hasFailed && query.has('bail')) return assert.expect(0);

      let count = 0;

      const judge = async (spec) => {
        // The page has to answer its runner now and then.
        if (count++ % 10 === 0) await new Promise((resolve) => setTimeout(resolve));

        const runOn = (helpers) => (compare) =>
          run(spec, { owner: this.owner, boot, helpers }, compare);

        return release
          ? assertNoWorse(runOn(implementation), runOn(release))
          : assertAgreesWithOracle(runOn(implementation));
      };

      const outcome = await fc.check(fc.asyncProperty(arbitrary, judge), {
        seed,
        numRuns,
        endOnFailure,
        maxSkipsPerRun: MAX_SKIPS_PER_RUN,
        interruptAfterTimeLimit: 50_000,
      });

      hasFailed ||= outcome.failed;
      assert.false(
        outcome.failed,
        outcome.errorInstance?.message ?? fc.defaultReportMessage(outcome),
      );
      assert.strictEqual(outcome.numRuns, numRuns);
    });
  }
});
