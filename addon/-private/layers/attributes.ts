import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from '../errors.ts';
import type { ElementParts, Layer, Write } from '../layer.ts';
import {
  eventOf,
  isForbiddenName,
  isHandlerName,
  isUrlName,
  isValidName,
  namespaceOf,
} from '../names.ts';
import { Spread } from '../spread.ts';
import { assertHandler } from '../values.ts';
import {
  createComputeRef,
  isLiteral,
  itemsOf,
  valueForRef,
  type Args,
  type Reference,
} from '../vm/references.ts';
import { warnOfName, warnOfValue } from '../warnings.ts';

const HELPER = '(with-attributes)';

export class AttributesLayer implements Layer {
  readonly helper = HELPER;
  private readonly spreads: readonly Spread<Write>[];
  private readonly named: Write[];

  constructor(objects: Reference[], named: Args['named']) {
    this.spreads = Spread.all(objects, HELPER, keyWrite);
    this.named = Object.keys(named).map((name) => namedWrite(name, named[name]!));
  }

  applyTo(element: ElementParts): void {
    for (const spread of this.spreads) element.addAttributes(spread.entries());
    element.addAttributes(this.named);
  }

  /** A name that several of its objects have counts once. */
  size(): number {
    const { spreads, named } = this;
    if (spreads.length <= 1) return named.length + (spreads[0]?.keys().length ?? 0);

    return named.length + new Set(spreads.flatMap((spread) => spread.keys())).size;
  }

  check(): void {
    const writes = this.spreads.flatMap((spread) => itemsOf(spread.entries()));
    const winners = new Map(writes.map(({ name, value }) => [name, value]));

    for (const [name, value] of winners) {
      if (isHandlerName(name) && typeof value !== 'string') valueForRef(value);
    }
  }
}

/**
 * A string literal is a static attribute, so `draggable="false"` means false.
 * But `(unbound data)` looks the same from here and static attributes are not
 * sanitized, so URLs and handlers always stay bound.
 */
function namedWrite(name: string, ref: Reference): Write {
  const literal = isLiteral(ref) && valueForRef(ref);
  const isStatic = typeof literal === 'string' && !isUrlName(name) && !isHandlerName(name);

  return { name, value: isStatic ? literal : ref, namespace: namespaceOf(name) };
}

/** Objects may come from data, so what is refused here is refused in production too. */
function keyWrite(key: string, value: Reference, object?: Reference): Write {
  if (key.startsWith('@')) refuse(HELPER, 'attributes (for arguments, use withArguments)', key);
  if (!isValidName(key)) refuse(HELPER, 'a valid attribute name', key);
  if (isForbiddenName(key)) refuse(HELPER, 'a safe attribute name', key);
  if (isHandlerName(key)) value = checked(value, (handler) => assertHandler(handler, HELPER, key));

  if (macroCondition(isDevelopingApp())) {
    warnOfName(HELPER, key);
    value = checked(value, (each) => warnOfValue(HELPER, key, each));
  }

  // Older Embers sanitize `href` but not `HREF`, which HTML reads alike.
  const name = isUrlName(key) ? key.toLowerCase() : key;
  return { name, value, namespace: namespaceOf(name), object, event: eventOf(key) };
}

/** The same reference, with each of its values checked on the way. */
function checked(ref: Reference, check: (value: unknown) => void): Reference {
  return createComputeRef(() => {
    const value = valueForRef(ref);
    check(value);
    return value;
  });
}
