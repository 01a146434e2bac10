// Writes a case twice: curried, and as the one angle-bracket invocation that it must equal.

const join = (items, write) => items.map(write).join(' ');
const pairs = (entries) => join(entries, ({ name, value }) => `${name}=${value}`);
const mustache = (value) => (value.startsWith('"') ? value : `{{${value}}}`);
const attributesOf = (entries) => join(entries, ({ name, value }) => `${name}=${mustache(value)}`);
const argsOf = (entries) =>
  attributesOf(entries.map(({ name, value }) => ({ name: `@${name}`, value })));

const spyCall = ({ id, value }) => `spy log "m${id}" ${value ?? ''}`;
const curriedModifier = (spec) =>
  spec.when ? `(if s.${spec.when} (modifier ${spyCall(spec)}))` : `(modifier ${spyCall(spec)})`;
const modifiersOf = (specs) =>
  join(specs, (spec) => `{{${spec.when ? curriedModifier(spec) : spyCall(spec)}}}`);

const angle = ({ args = [], attributes = [], modifiers = [] }) =>
  `${argsOf(args)} ${attributesOf(attributes)} ${modifiersOf(modifiers)}`;

export function targetSource({ kind, tag, before, after, twice }) {
  const body = '{{@a}}|{{@b}}|{{yield}}';
  const open = `<${tag} ${attributesOf(before)} ...attributes ${attributesOf(after)}`;
  const element = tag === 'input' ? `${open} />${body}` : `${open}>${body}</${tag}>`;

  // A classic component's own tag takes the attributes, and its template may too.
  if (kind === 'classic') return twice ? element : body;
  return twice ? `${element}<i ...attributes></i>` : element;
}

/** `addObject` puts an object in the template's scope, and gives the path to it. */
export function curriedSource({ layers, invocation }, addObject) {
  const objects = (layer) =>
    join(layer.objects, (object) =>
      object.form === 'hash' ? `(hash ${pairs(object.entries)})` : addObject(object),
    );
  const group = (item) =>
    Array.isArray(item) ? `(array ${join(item, curriedModifier)})` : curriedModifier(item);

  const invoke = (X) =>
    ({
      angle: `<${X} ${angle(invocation)}>block</${X}>`,
      bare: `{{${X}}}`,
      keyword: `{{component ${X} ${pairs(invocation.args)}}}`,
      block: `{{#${X} ${pairs(invocation.args)}}}block{{/${X}}}`,
    })[invocation.position];

  return layers.reduceRight(
    (body, layer, index) => {
      const [inner, outer] = [`X${index}`, `X${index + 1}`];
      const bind = (rest) =>
        `{{#let (${layer.kind} ${inner} ${rest}) as |${outer}|}}${body}{{/let}}`;
      const wrap = (name) =>
        `<${name} @component={{${inner}}} ${angle(layer)} as |${outer}|>${body}</${name}>`;

      return {
        withAttributes: () => bind(`${objects(layer)} ${pairs(layer.attributes)}`),
        withArguments: () => bind(`${objects(layer)} ${pairs(layer.args)}`),
        withModifiers: () => bind(join(layer.groups, group)),
        component: () => bind(pairs(layer.args)),
        Curried: () => wrap('Curried'),
        forwarded: () => wrap('Forward'),
      }[layer.kind]();
    },
    invoke(`X${layers.length}`),
  );
}

export function oracleSource({ fromJavaScript, layers, invocation }) {
  const { position } = invocation;
  const own =
    position === 'angle' ? invocation : position === 'bare' ? {} : { args: invocation.args };
  const all = [{ attributes: fromJavaScript ?? [] }, ...layers, own];

  const collect = (key, spreader) =>
    all.flatMap((layer) => [
      ...(layer.kind === spreader ? layer.objects.flatMap(({ entries }) => entries) : []),
      ...(layer[key] ?? []),
    ]);

  const flattened = angle({
    attributes: collect('attributes', 'withAttributes'),
    args: [
      ...new Map(collect('args', 'withArguments').map((entry) => [entry.name, entry])).values(),
    ],
    modifiers: all.flatMap((layer) => layer.groups?.flat() ?? layer.modifiers ?? []),
  });

  return position === 'angle' || position === 'block'
    ? `<X0 ${flattened}>block</X0>`
    : `<X0 ${flattened} />`;
}
