// Getters, setters, `toString` and listeners must run no more often than on an invocation, and no
// earlier. The oracle is an invocation with `name={{object.name}}` for each key, updated in step.

import { on } from '@ember/modifier';
import { run } from '@ember/runloop';
import { consumeTag, createTag, dirtyTag } from '@glimmer/validator';
import fc from 'fast-check';

import { stateOf } from '../support/setup';
import { compile, mount } from './mount';

/** Ember sets the first two as attributes, and the others as properties of the custom element. */
const NAMES = ['data-a', 'data-b', 'points', 'doc'];

/** `text` and `markup` stand for objects: see `valueFor`. */
const VALUES = ['a', 'b', null, undefined, 'text 1', 'text 2', 'markup 1', 'markup 2'];

const some = (value) =>
  fc.record(Object.fromEntries(NAMES.map((name) => [name, value])), {
    requiredKeys: [],
    noNullPrototype: true,
  });
const values = some(fc.constantFrom(...VALUES));

export const userCodeCase = fc.record({
  helper: fc.constantFrom('withAttributes', 'withLockedAttributes'),
  isInFrame: fc.boolean(),
  // Otherwise the object stays, and has a getter for each name.
  isReplaced: fc.boolean(),
  initial: values,
  // A step sets some values. It may also replace the object, with one that has these keys.
  updates: fc.array(fc.record({ values, keys: fc.option(fc.subarray(NAMES), { freq: 2 }) }), {
    minLength: 1,
    maxLength: 6,
  }),
  // In one more step, a listener replaces the object in the middle of the update.
  last: fc.record({ values, replacement: values }),
});

/** Logs its setters, and tells of each change at once, as an element does when it loses focus. */
class Watched extends HTMLElement {
  static observedAttributes = NAMES;
  values = {};

  attributeChangedCallback(name, old, text) {
    if (old !== text) this.dispatchEvent(new CustomEvent('changed', { detail: name }));
  }
}

for (const name of ['points', 'doc']) {
  Object.defineProperty(Watched.prototype, name, {
    get() {
      return this.values[name];
    },
    set(value) {
      const isChange = (value ?? null) !== (this.values[name] ?? null);
      this.values[name] = value;
      this.log?.push(`set ${name}`);
      if (isChange) this.dispatchEvent(new CustomEvent('changed', { detail: name }));
    },
  });
}

customElements.define('x-watched', Watched);

/** Two `markup` objects have the same text, and a `toHTML`, but are not `htmlSafe` strings. */
function valueFor(label, log) {
  const [kind] = label?.match(/^\w+(?= )/) ?? [];
  if (!kind) return label;

  const toString = () => (log.push(`toString ${label}`), kind === 'text' ? label : kind);
  return kind === 'text' ? { label, toString } : { label, toString, toHTML: () => label };
}

/** Tracked state that may be set after this render has read it, as any may in production. */
function holderOf(object) {
  const tag = createTag();

  return {
    get object() {
      consumeTag(tag);
      return object;
    },
    set object(next) {
      object = next;
      dirtyTag(tag, true);
    },
  };
}

function sourcesOf({ helper }) {
  const keys = NAMES.map((name) => `${name}={{holder.object.${name}}}`).join(' ');
  const listener = '{{on "changed" hear}}';

  // The listener sets `s.heard`, so that has to be read after the keys.
  const late = 'data-heard={{s.heard}} class={{s.heard}}';
  const [inner, outer] = helper === 'withAttributes' ? ['', late] : [late, ''];

  return {
    target: `<x-watched ...attributes class="own" ${inner}></x-watched>`,
    curried: `{{#let (${helper} Target holder.object) as |X|}}<X ${outer} ${listener} />{{/let}}`,
    oracle: `<Target ${keys} ${outer} ${listener} />`,
  };
}

/** Runs every step on one side, and gives what each did. */
function play(spec, side, { owner, helpers }) {
  const log = [];
  const pool = new Map(VALUES.map((label) => [label, valueFor(label, log)]));
  const labels = stateOf(Object.fromEntries(NAMES.map((name) => [name, spec.initial[name]])));

  const objectWith = (keys, source = labels) => {
    const getter = (name) => () => (log.push(`get ${name}`), pool.get(source[name]));
    const entries = keys.map((name) => [name, { enumerable: true, get: getter(name) }]);
    return Object.defineProperties({}, Object.fromEntries(entries));
  };

  const holder = holderOf(objectWith(NAMES));
  const s = stateOf({ heard: 'nothing' });
  const heard = [];
  let replacement;

  function hear({ detail }) {
    heard.push(detail);
    if (replacement) holder.object = objectWith(Object.keys(holder.object), replacement);
    replacement = undefined;

    // Ember throws if this render has already read it. A listener's error would go to the window.
    try {
      s.heard = heard.toSorted().join('-');
    } catch {
      log.push('read too early');
    }
  }

  const sources = sourcesOf(spec);
  const Target = compile(sources.target, { s });
  const Root = compile(sources[side], { ...helpers, Target, holder, s, on, hear });
  const stage = mount(Root, owner, spec.isInFrame);
  const element = Object.assign(stage.element.querySelector('x-watched'), { log });

  const look = () => ({
    attributes: Array.from(element.attributes, ({ name, value }) => `${name}=${value}`).sort(),
    properties: [element.points, element.doc].map((value) => value?.label ?? value ?? null),
    calls: log.splice(0),
  });

  function take({ values, keys, ...step }) {
    heard.length = 0;
    replacement = step.replacement;

    run(() => {
      Object.assign(labels, values);
      if (keys && spec.isReplaced) holder.object = objectWith(keys);
    });

    return look();
  }

  try {
    return [look(), ...spec.updates.map(take), take(spec.last)];
  } finally {
    stage.destroy();
  }
}

export function runUserCodeCase(spec, setting, compare) {
  const sources = sourcesOf(spec);
  const [curried, oracle] = ['curried', 'oracle'].map((side) => play(spec, side, setting));
  let keys = NAMES;
  // A key that comes with `null` is not set until its next update, so a setter may run later.
  let unusedSets = [];

  curried.forEach(({ calls, ...actual }, step) => {
    const { calls: oracleCalls, ...expected } = oracle[step];

    // The oracle's keys never leave. Where ours does, the property gets its default back.
    const next = (spec.isReplaced && spec.updates[step - 1]?.keys) || keys;
    const resets = keys.filter((name) => !next.includes(name)).map((name) => `set ${name}`);
    const allowed = [...oracleCalls, ...resets, ...unusedSets];
    const extraCalls = without(calls, allowed);
    unusedSets = without(allowed, calls).filter((call) => call.startsWith('set'));
    keys = next;

    compare(
      step,
      [{ source: `${sources.curried}\n${JSON.stringify(spec)}` }, { ...actual, extraCalls }],
      [{ source: sources.oracle }, { ...expected, extraCalls: [] }],
    );
  });
}

/** Each of `allowed` excuses one call. */
function without(calls, allowed) {
  const left = [...calls];
  for (const call of allowed) if (left.includes(call)) left.splice(left.indexOf(call), 1);
  return left;
}
