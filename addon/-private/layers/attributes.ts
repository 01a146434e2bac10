import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { isHandlerName, isUrlName, namespaceOf } from '../basics/names.ts';
import { checkHandlers, countKeys, keyWrite } from '../objects/key-writes.ts';
import { Spread } from '../objects/spread.ts';
import type { AttributeLayer, Position } from '../vm/core/layer.ts';
import {
  isLiteral,
  valueForRef,
  type Args,
  type List,
  type Reference,
} from '../vm/core/references.ts';
import type { Write } from '../vm/core/write.ts';
import { warnOfName } from '../warnings/names.ts';
import { warnOfValue } from '../warnings/values.ts';

/** Attributes that the caller can replace. */
export class AttributesLayer implements AttributeLayer {
  readonly kind = 'attributes';
  readonly position: Position = 'beforeCaller';
  declare private readonly spreads: readonly Spread<Write>[];
  declare private readonly named: Write[];

  constructor(objects: Reference[], named: Args['named']) {
    this.spreads = Spread.all(objects, this.helper);
    this.named = Object.keys(named).map((name) => namedWrite(name, named[name]!, this.helper));
  }

  /** A getter and not a field, so that the constructor above already sees a subclass's name. */
  get helper(): string {
    return '(with-attributes)';
  }

  writes(): List<Write>[] {
    return [...this.spreads.map(writesOf), this.named];
  }

  count(): number {
    return countKeys(this.spreads) + this.named.length;
  }

  check(): void {
    checkHandlers(this.spreads);
  }
}

function writesOf(spread: Spread<Write>): List<Write> {
  return spread.entries(keyWrite);
}

/**
 * A string literal becomes a static attribute, as it does on an invocation. If `draggable="false"`
 * were bound, Ember would set a property, for which any string is true.
 */
function namedWrite(name: string, ref: Reference, helper: string): Write {
  const namespace = namespaceOf(name);
  const literal = isLiteral(ref) && valueForRef(ref);

  // To a helper, `(unbound userInput)` looks like a literal, and Ember does not sanitize static
  // attributes. So URLs and handlers stay bound, unless they are empty and so harmless.
  const mustStayBound = literal !== '' && (isUrlName(name) || isHandlerName(name));

  const isStatic = typeof literal === 'string' && !mustStayBound;
  const write: Write = { name, namespace, value: isStatic ? literal : ref };

  if (macroCondition(isDevelopingApp())) {
    write.check = (value, element) =>
      isStatic ? warnOfName(helper, name, element) : warnOfValue(helper, name, value, element);
  }

  return write;
}
