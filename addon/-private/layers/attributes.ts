import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from '../errors.ts';
import type { ElementParts, Layer } from '../layer.ts';
import {
  eventOf,
  isForbiddenName,
  isHandlerName,
  isUrlName,
  isValidName,
  nameOfKey,
  namespaceOf,
} from '../names.ts';
import { Spread } from '../spread.ts';
import { assertHandler } from '../values.ts';
import { checkedValueOf } from '../vm/attributes/snapshot.ts';
import { followKey } from '../vm/objects.ts';
import {
  isConstRef,
  isLiteral,
  itemsOf,
  valueForRef,
  type Args,
  type Reference,
} from '../vm/references.ts';
import { warnOfName } from '../warnings/names.ts';
import { warnOfValue } from '../warnings/values.ts';
import type { Write } from '../write.ts';

export class AttributesLayer implements Layer {
  private readonly spreads: readonly Spread<Write>[];
  private readonly named: Write[];

  constructor(objects: Reference[], named: Args['named']) {
    this.spreads = Spread.all(objects, this.helper);
    this.named = Object.keys(named).map((name) => namedWrite(name, named[name]!, this.helper));
  }

  /** A getter, so that the constructor sees that of a subclass. */
  get helper(): string {
    return '(with-attributes)';
  }

  applyTo(element: ElementParts): void {
    for (const spread of this.spreads) element.addAttributes(spread.entries(keyWrite));
    element.addAttributes(this.named);
  }

  /** A name that several of its objects have counts once. */
  countAttributes(): number {
    const { spreads, named } = this;
    if (spreads.length <= 1) return named.length + (spreads[0]?.keys().length ?? 0);

    return named.length + new Set(spreads.flatMap((spread) => spread.keys())).size;
  }

  check(): void {
    const writes = this.spreads.flatMap((spread) => itemsOf(spread.entries(keyWrite)));
    const winners = new Map(writes.map((write) => [write.name, write]));

    for (const [name, write] of winners) if (isHandlerName(name)) checkedValueOf(write);
  }
}

/**
 * A string literal is a static attribute, so `draggable="false"` means false.
 * But `(unbound data)` looks the same from here and static attributes are not
 * sanitized, so URLs and handlers stay bound unless they are empty.
 */
function namedWrite(name: string, ref: Reference, helper: string): Write {
  if (macroCondition(isDevelopingApp())) warnOfName(helper, name);

  const literal = isLiteral(ref) && valueForRef(ref);
  const isHarmless = literal === '' || (!isUrlName(name) && !isHandlerName(name));
  const isStatic = typeof literal === 'string' && isHarmless;

  const namespace = namespaceOf(name);

  return isStatic
    ? { name, namespace, value: literal }
    : { name, namespace, value: ref, check: warningFor(name, helper) };
}

/** Objects may come from data, so what is refused here is refused in production too. */
function keyWrite(key: string, spread: Spread<Write>): Write {
  const { helper, object, given } = spread;

  if (key.startsWith('@')) refuse(helper, 'attributes (for arguments, use withArguments)', key);
  if (!isValidName(key)) refuse(helper, 'a valid attribute name', key);
  if (isForbiddenName(key)) refuse(helper, 'a safe attribute name', key);
  if (macroCondition(isDevelopingApp())) warnOfName(helper, key);

  const name = nameOfKey(key);
  const followed = given || isConstRef(object) ? null : followKey(object, key);

  return {
    name,
    namespace: namespaceOf(name),
    value: followed?.value ?? spread.refFor(key),
    event: eventOf(key),
    check: checkFor(key, helper),
    wasSet: followed?.wasSet,
  };
}

function checkFor(key: string, helper: string): Write['check'] {
  if (isHandlerName(key)) return (value) => assertHandler(value, helper, key);
  return warningFor(key, helper);
}

function warningFor(key: string, helper: string): Write['check'] {
  return macroCondition(isDevelopingApp())
    ? (value, element) => warnOfValue(helper, key, value, element)
    : undefined;
}
