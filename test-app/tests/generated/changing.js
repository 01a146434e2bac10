// No invocation can change its names. So where keys and modifiers come and go, the oracle of
// each step is a fresh render, and what the step did not change must be left alone.

import { snapshot } from '../support/oracle';
import { NAMES } from './arbitraries';
import { addForeign, keptNames, partsOf, rulesOf } from './merging';
import { valueOf } from './objects';
import { Stage } from './stage';
import { flatten } from './templates';

export function runChangingCase(spec, setting, compare) {
  const curried = new Stage(spec, setting, { isCurried: true });
  const first = curried.elements;
  let [state, installed] = [spec.initial, null];

  try {
    [null, ...spec.updates].forEach((changes, step) => {
      const next = { ...state, ...changes };
      const unchangedAt = (index) => unchangedNames(spec, index, state, next);

      // A merged name that changes gets something foreign added, which has to stay.
      const kept = keptNames(spec, state).filter((name) => keptNames(spec, next).includes(name));
      const places = first.flatMap((_, index) =>
        kept.filter((name) => !unchangedAt(index).includes(name)).map((name) => [index, name]),
      );

      for (const [index, name] of places) addForeign(first[index], name);
      const restore = disturb(first, unchangedAt);
      if (changes) curried.update(changes);
      const overwritten = restore();

      const oracle = new Stage(spec, setting, { isCurried: false, state: next });
      const fresh = oracle.takeCalls();
      const expected = look(oracle, installed ? callsBetween(installed, fresh) : fresh);
      const [merged, freshMerged] = takeMerged(places, first, oracle.elements);
      oracle.destroy();

      const isKept = curried.elements.every((element, index) => element === first[index]);
      compare(
        step,
        [curried, { ...look(curried, curried.takeCalls()), isKept, overwritten, merged }],
        [oracle, { ...expected, isKept: true, overwritten: [], merged: freshMerged }],
      );
      [state, installed] = [next, fresh];
    });
  } finally {
    curried.destroy();
  }

  compare(
    spec.updates.length + 1,
    [curried, { calls: curried.takeCalls().sort() }],
    [curried, { calls: callsBetween(installed, []).sort() }],
  );
}

/** Gives the parts of each merged name on both sides, and then takes the foreign ones away again. */
function takeMerged(places, curried, oracle) {
  const sides = [[], []];

  for (const [index, name] of places) {
    const text = oracle[index].getAttribute(name);
    addForeign(oracle[index], name);
    sides[0].push(partsOf(curried[index], name));
    sides[1].push(partsOf(oracle[index], name));

    // Chromium only empties a `style` that is removed straight after a change to its properties.
    curried[index].setAttribute(name, text);
    if (text === null) curried[index].removeAttribute(name);
  }

  return sides;
}

/** What comes late comes last, so no order is promised. */
function look(stage, calls) {
  // Ember writes `value=""` on an input's first render, and never in an update.
  const isKept = (tag, [, name, value]) => !(tag === 'INPUT' && name === 'value' && value === '');

  const unordered = (node) =>
    node.tag
      ? {
          ...node,
          attributes: node.attributes.filter((each) => isKept(node.tag, each)).sort(),
          children: node.children.map(unordered),
        }
      : node;

  const dom = snapshot(stage.into);
  const listeners = stage.listeners();

  return {
    dom: dom.map(unordered),
    calls: calls.toSorted(),
    listeners: listeners.map((heard) => heard.toSorted()),
    unpromised: { exactDom: dom, orderOfListeners: listeners },
  };
}

/** The fewest calls that lead from what one fresh render created to what another did. */
function callsBetween(before, after) {
  const nameOf = (call) => call.split(' ')[1];
  const isIn = (calls, call) => calls.some((other) => nameOf(other) === nameOf(call));

  return [
    ...before
      .filter((call) => !isIn(after, call))
      .map((call) => (call === 'create' ? 'destroy' : `destroy ${nameOf(call)}`)),
    ...after
      .filter((call) => !before.includes(call))
      .map((call) => (isIn(before, call) ? call.replace('install', 'update') : call)),
  ];
}

/** Under these names, a string means the same whether it is static or bound. */
const TEXT_NAMES = ['class', 'id', 'title', 'value', 'style', 'data-x', 'aria-label'];

/** The names whose winning writes keep their values, on the element at `index`. */
function unchangedNames(spec, index, ...states) {
  // A classic component's first element is its own tag, and its template comes second.
  const isInTemplate = index === (spec.target.kind === 'classic' ? 1 : 0);
  const { before = [], after = [] } = isInTemplate ? spec.target : {};

  const [first, second] = states.map((state) => {
    const { attributes, locks } = flatten(spec, state);
    const rules = rulesOf(spec, state);

    return (name) => {
      const writes = [...before, ...attributes, ...locks, ...after]
        .filter((write) => write.name === name)
        .slice(name === 'class' || rules.has(name) ? 0 : -1);

      // Beside a static class, an undefined one adds nothing.
      const statics = writes.map(({ value }) => value).filter((value) => value.startsWith('"'));
      const isPadding = (value) =>
        name === 'class' && value === 'undefined' && statics.length > 0 && !statics.includes('""');

      return writes
        .map((write) => describe(write, state))
        .filter((value) => !isPadding(value))
        .concat(rules.get(name))
        .join('|');
    };
  });

  return [...new Set(NAMES)].filter((name) => first(name) === second(name));
}

function describe(write, state) {
  if (!write.value.startsWith('s.')) return write.value;

  const value = valueOf(write, state);
  const isAsStatic = typeof value !== 'string' || TEXT_NAMES.includes(write.name);
  return `${isAsStatic ? '' : 'bound '}${JSON.stringify(value)}`;
}

/** Types into inputs and overwrites attributes. Gives a function that undoes it, and lists what was lost. */
function disturb(elements, namesAt) {
  const undo = elements.flatMap((element, index) =>
    namesAt(index).map((name) => {
      const isTyped = name === 'value' && element.tagName === 'INPUT';
      const read = () => (isTyped ? element.value : element.getAttribute(name));

      const write = (text) => {
        if (isTyped) element.value = text;
        else if (text === null) element.removeAttribute(name);
        else element.setAttribute(name, text);
      };

      const original = read();
      write('foreign');

      return () => {
        const lost = read() === 'foreign' ? [] : [name];
        write(original);
        return lost;
      };
    }),
  );

  return () => undo.flatMap((each) => each());
}
