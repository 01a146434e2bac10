// Where only values change, the oracle is an invocation that is updated in step.

import { snapshot } from '../support/oracle';
import { Stage } from './stage';

/** Ember reorders what it will destroy whenever it removes one, so teardowns have no set order. */
function inComparableOrder(calls) {
  const isTeardown = (call) => call.startsWith('destroy');
  return [...calls.filter((call) => !isTeardown(call)), ...calls.filter(isTeardown).sort()];
}

export function runSteadyCase(spec, setting, compare) {
  const [curried, oracle] = [true, false].map((isCurried) => {
    const stage = new Stage(spec, setting, { isCurried });
    const first = stage.elements;

    const look = (writes) => ({
      dom: snapshot(stage.into),
      elements: stage.elements.map((element) => first.indexOf(element)),
      calls: inComparableOrder(stage.takeCalls()),
      listeners: stage.listeners(),
      unpromised: { writes },
    });

    const steps = [
      () => {},
      ...spec.updates.map((changes) => () => stage.update(changes)),
      () => void stage.destroy(),
    ];

    return { stage, seen: steps.map((step) => look(step())) };
  });

  curried.seen.forEach((actual, step) =>
    compare(step, [curried.stage, actual], [oracle.stage, oracle.seen[step]]),
  );
}
