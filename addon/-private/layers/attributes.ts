import { isDevelopingApp, macroCondition } from '@embroider/macros';

import type { Helper } from '../basics/errors.ts';
import { isHandlerName, isUrlName, namespaceOf } from '../basics/names.ts';
import { checkHandlers, countKeys, keyWrite } from '../objects/key-writes.ts';
import { Spread } from '../objects/spread.ts';
import type { AttributeLayer, Position } from '../vm/core/layer.ts';
import { notice } from '../vm/core/notice.ts';
import {
  isLiteral,
  valueForRef,
  type Args,
  type List,
  type Reference,
} from '../vm/core/references.ts';
import type { Write } from '../vm/core/write.ts';

/** Attributes that the caller can replace. */
export class AttributesLayer implements AttributeLayer {
  readonly kind = 'attributes';
  readonly position: Position = 'beforeCaller';
  private readonly spreads: readonly Spread<Write>[];
  private readonly named: Write[];

  constructor(
    readonly helper: Helper,
    objects: Reference[],
    named: Args['named'],
  ) {
    this.spreads = Spread.all(objects, helper);
    this.named = Object.keys(named).map((name) => namedWrite(name, named[name]!, helper));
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
function namedWrite(name: string, ref: Reference, helper: Helper): Write {
  const namespace = namespaceOf(name);
  const literal = isLiteral(ref) && valueForRef(ref);

  // To a helper, `(unbound userInput)` looks like a literal, and Ember does not sanitize static
  // attributes. So URLs and handlers stay bound, unless they are empty and so harmless.
  const mustStayBound = literal !== '' && (isUrlName(name) || isHandlerName(name));

  const isStatic = typeof literal === 'string' && !mustStayBound;
  const write: Write = { name, namespace, value: isStatic ? literal : ref };

  if (macroCondition(isDevelopingApp())) {
    const kind = isStatic ? 'literal' : 'value';
    write.check = (value, element) => notice(helper, { kind, key: name, value, element });
  }

  return write;
}
