// Writes a case twice: curried, and as the angle-bracket invocation that it must equal.

import { mergedSource, rulesOf } from './merging';
import { isPresent } from './objects';

const join = (items, write) => items.map(write).join(' ');
const pairs = (entries) => join(entries, ({ name, value }) => `${name}=${value}`);
const mustache = (value) => (value.startsWith('"') ? value : `{{${value}}}`);
const attributesOf = (entries) => join(entries, ({ name, value }) => `${name}=${mustache(value)}`);
const argsOf = (entries) =>
  attributesOf(entries.map(({ name, value }) => ({ name: `@${name}`, value })));
const guarded = ({ when }, source) => (when ? `(if s.${when} ${source})` : source);

/** A modifier, as a value and as it is written on an element. */
const asValue = (spec, call) => guarded(spec, `(modifier ${call})`);
const asWritten = (spec, call) => `{{${spec.when ? asValue(spec, call) : call}}}`;

const spyCall = ({ id, value }) => `spy log "m${id}" ${value ?? ''}`;
const curriedModifier = (spec) => asValue(spec, spyCall(spec));
const modifiersOf = (specs) => join(specs, (spec) => asWritten(spec, spyCall(spec)));

const handlersOf = (listeners) =>
  listeners.map(({ name, id, when, swap }) => ({
    name,
    value: swap
      ? `(if s.${swap} (hear "l${id}+") (hear "l${id}"))`
      : guarded({ when }, `(hear "l${id}")`),
  }));

const guardedRules = (rules) =>
  rules.map((rule) => ({ ...rule, value: guarded(rule, rule.value) }));

const angle = ({ args = [], attributes = [], modifiers = [] }) =>
  `${argsOf(args)} ${attributesOf(attributes)} ${modifiersOf(modifiers)}`;

/** These consume the context `outer`, and provide `inner` to their blocks. */
export const hasContexts = ({ kind }) => ['glimmer', 'classic', 'tagless'].includes(kind);

const BLOCK = 'block <ContextConsumer @key="inner" as |inner|>{{inner}}</ContextConsumer>';

const inProviders = (source) =>
  `<ContextProvider @key="outer" @value={{s.v0}}><ContextProvider @key="inner" @value="far">${source}</ContextProvider></ContextProvider>`;

export function targetSource({ kind, tag, before, after, modifiers, twice }) {
  const body = `{{@a}}|{{@b}}|${hasContexts({ kind }) ? '{{this.outer}}' : ''}|{{yield}}`;
  const open = `<${tag} ${attributesOf(before)} ${modifiersOf(modifiers)} ...attributes ${attributesOf(after)}`;
  const element = tag === 'input' ? `${open} />${body}` : `${open}>${body}</${tag}>`;

  // A classic component's own tag takes the attributes, and its template may too.
  if (kind === 'classic') return twice ? element : body;
  return twice ? `${element}<i ...attributes></i>` : element;
}

/** `addObject` puts an object in the template's scope, and gives the path to it. */
export function curriedSource({ layers, invocation }, addObject) {
  const group = (item) => {
    if (item.pool) return `(pick s.picks ${join(item.pool, curriedModifier)})`;
    return Array.isArray(item) ? `(array ${join(item, curriedModifier)})` : curriedModifier(item);
  };

  const invoke = (X) =>
    ({
      angle: `<${X} ${angle(invocation)}>${BLOCK}</${X}>`,
      bare: `{{${X}}}`,
      keyword: `{{component ${X} ${pairs(invocation.args)}}}`,
      block: `{{#${X} ${pairs(invocation.args)}}}${BLOCK}{{/${X}}}`,
    })[invocation.position];

  const source = layers.reduceRight(
    (body, layer, index) => {
      const [inner, outer] = [`X${index}`, `X${index + 1}`];
      const bind = (rest) =>
        layer.inGetter
          ? `<Getter @helper={{${layer.kind}}} @target={{${inner}}} @inputs={{(array ${rest})}} as |${outer}|>${body}</Getter>`
          : `{{#let (${layer.kind} ${inner} ${rest}) as |${outer}|}}${body}{{/let}}`;
      const wrap = (name) =>
        `<${name} @component={{${inner}}} ${angle(layer)} as |${outer}|>${body}</${name}>`;

      const objectSource = (object, place) =>
        ({
          hash: `(hash ${pairs(object.entries)})`,
          args: `args${place}`,
        })[object.form] ?? addObject(object);

      const spread = (entries) =>
        layer.objects.reduce(
          (source, { form, entries }, place) =>
            form === 'args'
              ? `<ArgsOf ${argsOf(entries)} as |args${place}|>${source}</ArgsOf>`
              : source,
          bind(
            `${join(layer.objects, (object, place) => guarded(object, objectSource(object, place)))} ${pairs(entries)}`,
          ),
        );

      const listenerObject = (object) =>
        guarded(object, `(hash ${pairs(handlersOf(object.entries))})`);

      // A `(hash)` is a new object after each change, so a getter is given `this.args` instead.
      const withLasting = (entries, rest) =>
        `<ArgsOf ${argsOf(entries)} as |lasting|>${bind(`${rest} lasting`)}</ArgsOf>`;

      return {
        withAttributes: () => spread(layer.attributes),
        withLockedAttributes: () => spread(layer.attributes),
        withMerging: () =>
          layer.inGetter
            ? withLasting(guardedRules(layer.inHash), '')
            : bind(
                `(hash ${pairs(guardedRules(layer.inHash))}) ${pairs(guardedRules(layer.rules))}`,
              ),
        withArguments: () => spread(layer.args),
        withModifiers: () => bind(join(layer.groups, group)),
        withListeners: () =>
          layer.inGetter
            ? withLasting(handlersOf(layer.objects[0]?.entries ?? []), join(layer.groups, group))
            : bind(
                `${join(layer.groups, group)} ${join(layer.objects, listenerObject)} ${pairs(handlersOf(layer.listeners))}`,
              ),
        component: () => bind(pairs(layer.args)),
        Curried: () => wrap('Curried'),
        forwarded: () => wrap('Forward'),
      }[layer.kind]();
    },
    invoke(`X${layers.length}`),
  );

  return inProviders(source);
}

/** The entries that the objects have in the given state. */
const entriesOf = (objects, state) =>
  objects.filter((object) => isPresent(object, state)).flatMap(({ entries }) => entries);

const itemsOf = (groups, state) =>
  groups.flatMap((group) => (group.pool ? state.picks.map((index) => group.pool[index]) : group));

const isWrapper = ({ kind }) => ['withListeners', 'withLockedAttributes'].includes(kind);

/** Everything that the layers and the invocation pass in the given state, in order. */
export function flatten({ fromJavaScript, layers, invocation }, state) {
  const { position } = invocation;
  const own =
    position === 'angle' ? invocation : position === 'bare' ? {} : { args: invocation.args };
  const first = { kind: 'withAttributes', objects: fromJavaScript ? [fromJavaScript] : [] };
  const all = [first, ...layers.filter((layer) => !isWrapper(layer)), own];

  const collect = (key, spreader) =>
    all
      .flatMap((layer) => [
        ...(layer.kind === spreader ? entriesOf(layer.objects, state) : []),
        ...(layer[key] ?? []),
      ])
      .filter((entry) => isPresent(entry, state));

  return {
    attributes: collect('attributes', 'withAttributes'),
    locks: layers.toReversed().flatMap((layer) => locksOf(layer, state)),
    args: [
      ...new Map(collect('args', 'withArguments').map((entry) => [entry.name, entry])).values(),
    ],
    modifiers: all.flatMap((layer) =>
      layer.groups ? itemsOf(layer.groups, state) : (layer.modifiers ?? []),
    ),
  };
}

function locksOf({ kind, objects, attributes }, state) {
  if (kind !== 'withLockedAttributes') return [];
  return [...entriesOf(objects, state), ...attributes].filter((entry) => isPresent(entry, state));
}

/** The target, a wrapper for each layer of listeners or locks from inner to outer, and the invocation. */
export function oracleSources(spec, state) {
  const { target } = spec;
  const flat = flatten(spec, state);
  const passed = [...flat.attributes, ...flat.locks];
  const rules = rulesOf(spec, state);

  // A merged name keeps its place through writes of nothing, and gets its value from a last one.
  const blanked = (writes) =>
    writes.map((write) => (rules.has(write.name) ? { ...write, value: 'null' } : write));
  const merged = (writes) =>
    [...rules].flatMap(([name, rule]) => {
      const parts = writes.filter((write) => write.name === name);
      if (parts.length === 0) return [];

      return { name, value: mergedSource(name, rule, parts, spec.isChanging && state) };
    });
  const own = merged([...target.before, ...passed, ...target.after]).filter(
    ({ name }) => name !== 'class',
  );

  // Ember moves a listener whose handler changes to the back, so this one chooses when it is called.
  const listenerCall = ({ name, id, swap }) =>
    `on "${name}" (hear "l${id}" ${swap ? `"${swap}"` : ''})`;

  const listening = ({ groups, objects, listeners }) =>
    `${modifiersOf(itemsOf(groups, state))} ${join([...entriesOf(objects, state), ...listeners], (listener) => asWritten(listener, listenerCall(listener)))}`;

  const wrappers = [
    ...(rules.size ? [`...attributes ${attributesOf(merged(passed))}`] : []),
    ...spec.layers
      .filter(isWrapper)
      .map((layer) =>
        layer.listeners
          ? `${listening(layer)} ...attributes`
          : `...attributes ${attributesOf(blanked(locksOf(layer, state)))}`,
      ),
  ].map((written, index) => `<X${index} @a={{@a}} @b={{@b}} ${written}>{{yield}}</X${index}>`);

  const X = `X${wrappers.length}`;
  const hasBlock = ['angle', 'block'].includes(spec.invocation.position);

  return [
    targetSource({ ...target, after: [...target.after, ...own] }),
    ...wrappers,
    inProviders(
      `<${X} ${angle({ ...flat, attributes: blanked(flat.attributes) })}${hasBlock ? `>${BLOCK}</${X}>` : ' />'}`,
    ),
  ];
}
