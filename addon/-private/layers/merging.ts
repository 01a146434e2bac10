import { htmlSafe, isHTMLSafe } from '@ember/template';

import { refuse } from '../errors.ts';
import { Layers, type ElementParts, type Layer } from '../layer.ts';
import { isForbiddenName, isHandlerName, isValidName, nameOfKey } from '../names.ts';
import { Spread } from '../spread.ts';
import { isNothing, textOf } from '../values.ts';
import { addJoins, keepWrites } from '../vm/attributes/joins.ts';
import { createComputeRef, valueForRef, type Args, type Reference } from '../vm/references.ts';
import { isStatic, type Join, type Write } from '../write.ts';

const HELPER = '(with-merging)';

const PRELUDE = /* @__PURE__ */ new Layers([{ helper: HELPER, applyTo: keepWrites }]);

export class MergingLayer implements Layer {
  readonly helper = HELPER;
  readonly prelude = PRELUDE;
  private readonly spreads: readonly Spread[];

  constructor(
    objects: Reference[],
    private readonly named: Args['named'],
  ) {
    this.spreads = Spread.all(objects, HELPER);
  }

  applyTo(element: ElementParts): void {
    addJoins(
      element,
      createComputeRef(() => this.joins()),
    );
  }

  check(): void {
    this.joins();
  }

  private joins(): [string, Join][] {
    const rules = new Map<string, Reference>();

    for (const spread of this.spreads) {
      for (const key of spread.keys()) rules.set(nameOfKey(key), spread.refFor(key));
    }

    for (const name in this.named) rules.set(name, this.named[name]!);

    const joins: [string, Join][] = [];

    for (const [name, rule] of rules) {
      const join = joinFor(name, valueForRef(rule));
      if (join) joins.push([name, join]);
    }

    return joins;
  }
}

function joinFor(name: string, rule: unknown): Join | null {
  if (!isValidName(name)) refuse(HELPER, 'a valid attribute name', name);

  // Merging makes text, which under these names is code or markup.
  if (isHandlerName(name) || isForbiddenName(name)) {
    refuse(HELPER, 'a name that holds neither a handler nor markup', name);
  }

  if (isNothing(rule)) return null;
  if (rule === true) return name === 'style' ? joinStyles : joinTokens;

  if (typeof rule !== 'function') {
    refuse(HELPER, `true, a function or nothing for ${JSON.stringify(name)}`, rule);
  }

  return (values): unknown => {
    const texts = textsOf(values);
    return texts.length ? Reflect.apply(rule, undefined, texts) : null;
  };
}

function joinTokens(values: unknown[]): string | null {
  // HTML splits tokens at these alone, and not at a no-break space.
  const tokens = textsOf(values)
    .join(' ')
    .match(/[^ \t\n\f\r]+/g);

  return tokens && [...new Set(tokens)].join(' ');
}

function joinStyles(values: unknown[], writes: Write[]): unknown {
  const text = textsOf(values).join(';');

  const isTrusted = writes.every(
    (write, at) =>
      isStatic(write) || write.trusting || isHTMLSafe(values[at]) || !partOf(values[at]),
  );

  return text ? (isTrusted ? htmlSafe(text) : text) : null;
}

function textsOf(values: unknown[]): string[] {
  return values.map(partOf).filter(Boolean);
}

function partOf(value: unknown): string {
  return typeof value === 'boolean' ? '' : textOf(value);
}
