// Decides whether a case has passed.
//
// Each `run` renders one case. After every step it calls `compare` with what it sees on the curried
// side and on the oracle: an object with a key for each facet, such as `dom` or `calls`. The facets
// under `unpromised` are those on which the rules let the two differ.

import fc from 'fast-check';
import QUnit from 'qunit';

export async function assertAgreesWithOracle(run) {
  await run((step, [curried, actual], [oracle, expected]) => {
    for (const facet of Object.keys(actual)) {
      const difference =
        facet !== 'unpromised' && differenceIn(facet, step, [curried, actual], [oracle, expected]);
      if (difference) throw new Error(difference);
    }
  });
}

/** Wherever a release agrees with the oracle, promised or not, the working tree must agree too. */
export async function assertNoWorse(runOnTree, runOnRelease) {
  const released = await differencesOf(runOnRelease);

  // If the release throws before its first step, there is nothing to compare, and the case does not
  // count.
  fc.pre([...released.keys()].some((place) => place !== 'the end'));

  const current = await differencesOf(runOnTree);

  for (const [place, difference] of released) {
    if (difference !== null || current.get(place) === null) continue;

    throw new Error(`The release got this right. ${current.get(place) ?? current.get('the end')}`);
  }
}

/** For each facet of each step that was reached, its difference from the oracle or `null`. */
async function differencesOf(run) {
  const differences = new Map();
  const flat = ({ unpromised, ...promised }) => ({ ...promised, ...unpromised });

  try {
    await run((step, [curried, actual], [oracle, expected]) => {
      for (const facet of Object.keys(flat(actual))) {
        differences.set(
          `${facet} at step ${step}`,
          differenceIn(facet, step, [curried, flat(actual)], [oracle, flat(expected)]),
        );
      }
    });
    differences.set('the end', null);
  } catch (error) {
    differences.set('the end', error.stack);
  }

  return differences;
}

function differenceIn(facet, step, [curried, actual], [oracle, expected]) {
  if (QUnit.equiv(actual[facet], expected[facet])) return null;

  return [
    `Step ${step} differs in ${facet}.`,
    curried.source,
    JSON.stringify(actual[facet]),
    oracle.source,
    JSON.stringify(expected[facet]),
  ]
    .map((text = '') => text.slice(0, 5000))
    .join('\n');
}
