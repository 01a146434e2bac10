// Where only values change, the oracle is an invocation that is updated in step.

import { snapshot } from '../support/oracle';
import { assertAgree, Stage } from './stage';

/** Ember reorders what it will destroy whenever it removes one, so teardowns have no set order. */
function inComparableOrder(calls) {
  const isTeardown = (call) => call.startsWith('destroy');
  return [...calls.filter((call) => !isTeardown(call)), ...calls.filter(isTeardown).sort()];
}

export function runSteadyCase(spec, owner) {
  const [curried, oracle] = [true, false].map((isCurried) => {
    const stage = new Stage(spec, owner, { isCurried });
    const first = stage.elements;

    const look = () => ({
      dom: snapshot(stage.into),
      elements: stage.elements.map((element) => first.indexOf(element)),
      calls: inComparableOrder(stage.takeCalls()),
      listeners: stage.listeners(),
    });

    const steps = [
      () => {},
      ...spec.updates.map((changes) => () => stage.update(changes)),
      () => stage.destroy(),
    ];

    return { stage, seen: steps.map((step) => (step(), look())) };
  });

  curried.seen.forEach((actual, step) =>
    assertAgree(step, [curried.stage, actual], [oracle.stage, oracle.seen[step]]),
  );
}
