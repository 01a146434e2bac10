// What a generated case consists of. templates.js turns one into source.

import fc from 'fast-check';

export const SLOTS = ['v0', 'v1', 'v2'];
export const SWITCHES = ['on0', 'on1'];

const NAMES = [
  'class',
  'class',
  'class',
  'id',
  'title',
  'title',
  'value',
  'type',
  'disabled',
  'checked',
  'required',
  'draggable',
  'spellcheck',
  'tabindex',
  'min',
  'max',
  'href',
  'xlink:href',
  'viewBox',
  'style',
  'data-x',
  'aria-label',
];
const STRINGS = ['', 'a', 'b c', 'false', '5', '150', 'range', 'checkbox', '#x'];
const KEYWORDS = ['true', 'false', 'null', 'undefined', '0', '7'];

const few = (item, maxLength = 3) => fc.array(item, { maxLength });
const named = (item) => fc.uniqueArray(item, { maxLength: 4, selector: ({ name }) => name });

const slot = fc.constantFrom(...SLOTS);
const bound = slot.map((name) => `s.${name}`);
const expression = fc.oneof(
  fc.constantFrom(...STRINGS).map((text) => `"${text}"`),
  fc.constantFrom(...KEYWORDS),
  bound,
  bound,
);

const attribute = (value) => fc.record({ name: fc.constantFrom(...NAMES), value });
const argument = (value) => fc.record({ name: fc.constantFrom('a', 'b'), value });
const attributes = named(attribute(expression));
const args = named(argument(expression));

// Never both: Ember throws when the argument of a modifier that was switched off changes.
const modifier = fc.oneof(
  fc.record({ id: fc.nat(99), value: fc.option(bound) }),
  fc.record({ id: fc.nat(99), when: fc.constantFrom(...SWITCHES) }),
);

const objectsOf = (entry) =>
  few(
    fc.record({
      form: fc.constantFrom('hash', 'getters', 'replaced'),
      entries: named(entry(bound)),
    }),
    2,
  );
const written = { attributes, args, modifiers: few(modifier, 2) };

const layer = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant('withAttributes'),
      objects: objectsOf(attribute),
      attributes,
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      kind: fc.constant('withModifiers'),
      groups: few(fc.oneof(modifier, few(modifier))),
    }),
  },
  fc.record({ kind: fc.constant('withArguments'), objects: objectsOf(argument), args }),
  fc.record({ kind: fc.constant('component'), args }),
  fc.record({ kind: fc.constant('Curried'), ...written }),
  fc.record({ kind: fc.constant('forwarded'), attributes, modifiers: written.modifiers }),
);

const value = fc.constantFrom(
  ...STRINGS,
  'javascript:void 0',
  '<b>"',
  true,
  false,
  null,
  undefined,
  0,
  7,
);

const state = Object.fromEntries([
  ...SLOTS.map((name) => [name, value]),
  ...SWITCHES.map((name) => [name, fc.boolean()]),
]);

export const anyCase = fc.record({
  target: fc.record({
    kind: fc.constantFrom('template-only', 'glimmer', 'classic', 'tagless', 'custom'),
    tag: fc.constantFrom('div', 'input', 'button', 'a', 'svg'),
    before: attributes,
    after: attributes,
    twice: fc.boolean(),
  }),
  fromJavaScript: fc.option(named(attribute(bound)), { freq: 2 }),
  layers: fc.array(layer, { minLength: 1, maxLength: 5 }),
  invocation: fc.record({
    position: fc.constantFrom('angle', 'angle', 'angle', 'bare', 'keyword', 'block'),
    ...written,
  }),
  initial: fc.record(state),
  updates: fc.array(fc.record(state, { requiredKeys: [] }), { minLength: 1, maxLength: 4 }),
});
