// The kinds of object that a case spreads. `(hash)` and `this.args` are made in templates.js.

import { set } from '@ember/object';
import { tracked } from '@glimmer/tracking';
import { TrackedObject } from 'tracked-built-ins';

export const isPresent = ({ when }, state) => !when || state[when];
export const valueOf = ({ value }, state) => state[value.slice('s.'.length)];

/** Gives `{ current, sync }`. The object follows `s`, by itself or when `sync` is called. */
export function objectFor({ form, entries }, s) {
  const pairs = () =>
    entries.filter((entry) => isPresent(entry, s)).map((entry) => [entry.name, valueOf(entry, s)]);

  if (form === 'getters') {
    const getters = entries.map((entry) => [
      entry.name,
      { enumerable: true, get: () => valueOf(entry, s) },
    ]);
    return { current: Object.defineProperties({}, Object.fromEntries(getters)) };
  }

  // A new object at every step.
  if (form === 'replaced' || form === 'reordered') {
    return {
      get current() {
        const isReversed = s.step % 2 && form === 'reordered';
        return Object.fromEntries(isReversed ? pairs().reverse() : pairs());
      },
    };
  }

  if (form === 'frozen') return { current: Object.freeze(Object.fromEntries(pairs())) };

  if (form === 'set') {
    const current = Object.fromEntries(pairs());
    return { current, sync: () => pairs().forEach((pair) => set(current, ...pair)) };
  }

  const current = form === 'tracked' ? new TrackedObject() : instanceWith(entries);

  function sync() {
    const wanted = new Map(pairs());
    for (const name of Object.keys(current)) if (!wanted.has(name)) delete current[name];

    for (const [name, value] of wanted) {
      if (!(name in current) || current[name] !== value) current[name] = value;
    }
  }

  sync();
  return { current, sync };
}

function instanceWith(entries) {
  class Fields {}

  for (const { name } of entries) {
    Object.defineProperty(Fields.prototype, name, tracked(Fields.prototype, name, {}));
  }

  return new Fields();
}
