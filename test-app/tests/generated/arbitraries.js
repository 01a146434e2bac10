// What a generated case consists of. templates.js turns one into source.
//
// Half of the cases are narrow: they have one or two names and one text, so that the same text, `''`,
// `null` and `undefined` follow each other. A quarter render into an iframe. Class components provide
// and consume a context, and any helper may be called from a getter.

import fc from 'fast-check';

import * as implementation from '../conformance/implementation';
import { release } from './release';

const SLOTS = ['v0', 'v1', 'v2'];
const SWITCHES = ['on0', 'on1'];

export const EVENTS = ['click', 'my-event'];

/** An implementation of the RFC alone has only rules 1 to 16. */
export const hasFollowUp = Boolean(implementation.Curried);

export const NAMES = [
  'class',
  'class',
  'class',
  'id',
  'title',
  'title',
  'value',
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
const MERGED_NAMES = ['class', 'title', 'title', 'href', 'style', 'data-x', 'aria-label'];
/** Under these a literal and a bound string differ, so only a fresh render can be their oracle. */
const MERGED_PROPERTIES = ['disabled', 'draggable', 'tabindex'];
const WORDS = ['', 'a', 'b c', 'false', '5', '150', 'range', 'checkbox', '#x'];
const STRINGS = [...WORDS, 'top: 1px', 'margin: 2px !important; --x: 1'];
const KEYWORDS = ['true', 'false', 'null', 'undefined', '0', '7'];
const OTHERS = ['javascript:void 0', '<b>"', true, false, null, undefined, 0, 7];

/**
 * With these, Ember's own updates do not end where a fresh render does. A comparison with a release
 * keeps them, since it asks only for what the release got right.
 */
const DEPENDS_ON_HISTORY = release ? [] : ['xlink:href', 'range', 'checkbox'];

/** See objects.js. Only an open one can gain and lose keys. */
const OPEN_FORMS = ['replaced', 'tracked'];
const FIXED_FORMS = ['hash', 'args', 'getters', 'instance', 'set'];

/** These stay the same object as their values change, so a getter that reads one does not run again. */
const LASTING_FORMS = ['tracked', 'args', 'getters', 'instance', 'set'];

const few = (item, maxLength = 3) => fc.array(item, { maxLength });
const named = (item) => fc.uniqueArray(item, { maxLength: 4, selector: ({ name }) => name });
const pickFrom = (items) => fc.constantFrom(...items);
const weighted = (weight, arbitrary) => ({ weight, arbitrary });
const kind = (name, fields) => fc.record({ kind: fc.constant(name), ...fields });

/**
 * Half of the cases draw on all names and values. The others have one or two names and one text,
 * so that this text, `''`, `null` and `undefined` often follow each other under one name.
 */
function anyCase(isChanging) {
  const usable = (items) =>
    isChanging ? items.filter((item) => !DEPENDS_ON_HISTORY.includes(item)) : items;
  const [names, strings] = [NAMES, STRINGS].map(usable);

  const wide = { names, strings, keywords: KEYWORDS, others: OTHERS, isNarrow: false };
  const narrow = fc.record({
    names: fc.array(pickFrom(names), { minLength: 1, maxLength: 2 }),
    strings: pickFrom(strings).map((text) => [text, text, '']),
    keywords: fc.constant(['null', 'undefined']),
    others: fc.constant([null, undefined]),
    isNarrow: fc.constant(true),
  });

  return fc.oneof(
    caseOf(isChanging, wide),
    narrow.chain((pool) => caseOf(isChanging, pool)),
  );
}

/** If `isChanging`, the keys of objects and the items of lists come and go. */
function caseOf(isChanging, { names, strings, keywords, others, isNarrow }) {
  const never = fc.constant(null);
  const aSwitch = pickFrom(SWITCHES);
  const maybeSwitch = fc.option(aSwitch, { freq: 2 });
  const when = isChanging ? maybeSwitch : never;

  const bound = pickFrom(SLOTS).map((name) => `s.${name}`);
  const literal = pickFrom(strings).map((text) => `"${text}"`);
  const expression = fc.oneof(
    weighted(isNarrow ? 3 : 1, literal),
    pickFrom(keywords),
    bound,
    bound,
  );

  const attributeName = pickFrom(names);
  const argumentName = pickFrom(['a', 'b']);
  const none = fc.constant([]);
  const writes = named(fc.record({ name: attributeName, value: expression }));
  // With so few names, the last place would nearly always win unless many places have none.
  const attributes = isNarrow ? fc.oneof(none, writes) : writes;
  const args = named(fc.record({ name: argumentName, value: expression }));

  const objectOf = (name, forms, { keyWhen = never, objectWhen = never } = {}) =>
    fc.record({
      form: pickFrom(forms),
      when: objectWhen,
      entries: named(fc.record({ name, value: bound, when: keyWhen })),
    });
  const attributeObject = fc.oneof(
    // The order of keys decides that of new attributes, which only a steady case compares.
    objectOf(attributeName, isChanging ? [...OPEN_FORMS, 'reordered'] : OPEN_FORMS, {
      keyWhen: when,
    }),
    objectOf(attributeName, FIXED_FORMS, { objectWhen: when }),
  );

  // Never both: Ember throws when the argument of a modifier that was switched off changes.
  const id = fc.nat(99);
  const modifier = fc.oneof(
    fc.record({ id, value: fc.option(bound) }),
    fc.record({ id, when: aSwitch }),
  );
  const anyModifier = fc.record({ id, value: fc.option(bound), when: maybeSwitch });
  const group = isChanging
    ? fc.oneof(anyModifier, fc.record({ pool: fc.tuple(anyModifier, anyModifier, anyModifier) }))
    : fc.oneof(modifier, few(modifier));

  // A handler is there for good, comes and goes, or takes turns with another.
  const listener = fc.oneof(
    fc.record({ name: pickFrom(EVENTS), id, when: maybeSwitch }),
    fc.record({ name: pickFrom(EVENTS), id, swap: aSwitch }),
  );

  const rule = fc.record({
    name: pickFrom(isChanging ? [...MERGED_NAMES, ...MERGED_PROPERTIES] : MERGED_NAMES),
    value: pickFrom(['true', 'spaced']),
    when,
  });

  const written = { attributes, args, modifiers: few(modifier, 2) };

  // A getter calls the helper with `this.args.target`, and JavaScript has no named arguments.
  const inGetter = (name, fields) => kind(name, { inGetter: fc.constant(true), ...fields });
  const lastingAttributes = few(
    fc.oneof(
      objectOf(attributeName, ['tracked'], { keyWhen: when }),
      objectOf(attributeName, LASTING_FORMS),
    ),
    2,
  );
  const lastingModifiers = few(fc.record({ id, value: fc.option(bound) }), 2);

  const getterLayer = fc.oneof(
    inGetter('withAttributes', { objects: lastingAttributes, attributes: none }),
    inGetter('withLockedAttributes', { objects: lastingAttributes, attributes: none }),
    inGetter('withMerging', { inHash: named(rule), rules: none }),
    inGetter('withModifiers', { groups: lastingModifiers }),
    inGetter('withListeners', {
      groups: lastingModifiers,
      objects: few(fc.record({ entries: named(listener) }), 1),
      listeners: none,
    }),
    weighted(
      2,
      inGetter('withArguments', {
        objects: few(objectOf(argumentName, LASTING_FORMS), 2),
        args: none,
      }),
    ),
  );

  const layer = hasFollowUp
    ? fc.oneof(
        weighted(3, getterLayer),
        weighted(4, kind('withAttributes', { objects: few(attributeObject), attributes })),
        weighted(2, kind('withModifiers', { groups: few(group) })),
        weighted(
          2,
          kind('withListeners', {
            groups: few(group, 2),
            objects: few(fc.record({ entries: named(listener), when }), 2),
            listeners: named(listener),
          }),
        ),
        weighted(2, kind('withLockedAttributes', { objects: few(attributeObject, 2), attributes })),
        weighted(2, kind('withMerging', { inHash: named(rule), rules: named(rule) })),
        kind('withArguments', {
          objects: few(objectOf(argumentName, [...OPEN_FORMS, 'reordered', ...FIXED_FORMS])),
          args,
        }),
        kind('component', { args }),
        kind('Curried', written),
        kind('forwarded', { attributes, modifiers: written.modifiers }),
      )
    : fc.oneof(
        weighted(3, kind('withAttributes', { objects: none, attributes })),
        weighted(2, kind('withModifiers', { groups: few(modifier) })),
        weighted(
          2,
          kind('withListeners', {
            groups: few(modifier),
            objects: none,
            listeners: named(listener),
          }),
        ),
        kind('component', { args }),
      );

  const fromJavaScript = fc.oneof(
    never,
    objectOf(attributeName, ['tracked'], { keyWhen: when }),
    objectOf(attributeName, ['getters', 'instance', 'set']),
    fc.record({
      form: fc.constant('frozen'),
      entries: named(fc.record({ name: attributeName, value: fc.constant('s.constant') })),
    }),
  );

  const state = Object.fromEntries([
    ...SLOTS.map((name) => [name, pickFrom([...strings, ...others])]),
    ...SWITCHES.map((name) => [name, fc.boolean()]),
    // Which of a pool's modifiers are in its list, and in what order.
    ['picks', fc.shuffledSubarray([0, 1, 2])],
  ]);

  return fc
    .record({
      target: fc.record({
        kind: pickFrom(['template-only', 'glimmer', 'classic', 'tagless', 'custom']),
        tag: pickFrom(['div', 'input', 'input', 'button', 'a', 'svg']),
        before: attributes,
        after: attributes,
        modifiers: few(fc.record({ id }), 1),
        twice: fc.boolean(),
      }),
      fromJavaScript: hasFollowUp ? fromJavaScript : never,
      layers: fc.array(layer, { minLength: 1, maxLength: isNarrow ? 2 : 5 }),
      invocation: fc.record({
        position: pickFrom(['angle', 'angle', 'angle', 'bare', 'keyword', 'block']),
        ...written,
      }),
      echo: when,
      isInFrame: pickFrom([false, false, false, true]),
      isChanging: fc.constant(isChanging),
      initial: fc.record({ ...state, constant: state.v0 }),
      updates: fc.array(fc.record(state, { requiredKeys: [] }), {
        minLength: 1,
        maxLength: isNarrow ? 16 : 4,
        size: 'max',
      }),
      hasRivalRules: fc.boolean(),
    })
    .map(withEchoes)
    .map(withRivalRules)
    .map(withUniqueIds)
    .map(withoutOwnMergedClass);
}

/**
 * Chance seldom makes a bound write give way to an equal static one. So while the switch `echo` is
 * on, an object repeats the target's static attributes, and a lock repeats the caller's.
 */
function withEchoes(spec) {
  if (!spec.echo) return spec;

  const initial = { ...spec.initial };
  const echoes = [];

  const layerOf = (kind, writes) => {
    const entries = writes
      .filter(({ value }) => value.startsWith('"'))
      .map(({ name, value }, index) => {
        // Classes join, so only an empty one leaves the text as it is.
        initial[kind + index] = name === 'class' ? undefined : value.slice(1, -1);
        echoes.push(kind + index);
        return { name, value: `s.${kind}${index}`, when: spec.echo };
      });

    return { kind, objects: [{ form: 'replaced', entries }], attributes: [] };
  };

  const layers = [
    layerOf('withAttributes', spec.target.before),
    ...spec.layers,
    layerOf('withLockedAttributes', spec.invocation.attributes),
  ];

  // The echoes go empty whenever `v0` does, and then get their text back.
  const updates = spec.updates.map((changes) => {
    if (!('v0' in changes)) return changes;
    const pairs = echoes.map((name) => [name, changes.v0 ? initial[name] : changes.v0]);
    return { ...changes, ...Object.fromEntries(pairs) };
  });

  return { ...spec, layers, initial, updates };
}

/** Chance seldom gives a name two rules. So each `withMerging` gets an inner one with the other rule. */
function withRivalRules(spec) {
  if (!spec.hasRivalRules) return spec;

  const rivals = (rules) =>
    rules.map((rule) => ({ ...rule, value: rule.value === 'true' ? 'spaced' : 'true' }));

  const layers = spec.layers.flatMap((layer) =>
    layer.kind === 'withMerging'
      ? [{ kind: 'withMerging', inHash: rivals(layer.inHash), rules: rivals(layer.rules) }, layer]
      : [layer],
  );

  return { ...spec, layers };
}

/** An oracle cannot override `class`, nor leave it empty. So only its wrappers merge one, with text. */
function withoutOwnMergedClass(spec) {
  const isClass = ({ name }) => name === 'class';
  if (!spec.layers.some(({ inHash = [], rules = [] }) => [...inHash, ...rules].some(isClass)))
    return spec;

  const [before, after] = [spec.target.before, spec.target.after].map((writes) =>
    writes.filter((write) => !isClass(write)),
  );
  const text = {
    kind: 'withAttributes',
    objects: [],
    attributes: [{ name: 'class', value: '"k"' }],
  };

  return { ...spec, target: { ...spec.target, before, after }, layers: [text, ...spec.layers] };
}

function withUniqueIds(spec) {
  let count = 0;

  const visit = (node) => {
    if (Array.isArray(node)) return node.map(visit);
    if (typeof node !== 'object' || node === null) return node;

    return Object.fromEntries(
      Object.entries(node).map(([key, value]) => [key, key === 'id' ? count++ : visit(value)]),
    );
  };

  return visit(spec);
}

export const steadyCase = anyCase(false);
export const changingCase = anyCase(true);
