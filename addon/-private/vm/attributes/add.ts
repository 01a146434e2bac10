// Gives attributes, and rules for merging them, to an element whose opening tag is being rendered.
//
// Relies on: the VM calls one of the operations' two setters for every attribute.

import { addWrite, before, type Operations } from '../core/operations.ts';
import { isTakenOver, type SizeLimit } from '../core/other-copies.ts';
import { canChange, itemsOf, type List } from '../core/references.ts';
import type { Rule, Write } from '../core/write.ts';
import { takeOver } from './takeover.ts';

export function addAttributes(
  list: List<Write>,
  element: Element,
  operations: Operations,
  limit: SizeLimit,
): void {
  const writes = itemsOf(list);

  // The usual case: Ember does the rest, exactly as it does for an invocation.
  if (!canChange(list) && !writes.some(hasEvent) && !isTakenOver(operations)) {
    for (const write of writes) addWrite(operations, write, element);
    return;
  }

  // Ember can neither change an element's names, nor listen for a handler that has no property.
  const takeover = takeOver(element, operations);
  takeover.collect(operations);
  takeover.addWrites(list, limit);
}

function hasEvent({ event }: Write): boolean {
  return event !== undefined;
}

export function addRules(list: List<Rule>, element: Element, operations: Operations): void {
  const takeover = takeOver(element, operations);
  takeover.addRules(list);

  // The operations keep every class, but only the last write to any other name. Merging needs them
  // all, so from now on the takeover collects a write just before another would replace it.
  const save = (name: string): void => {
    if (name !== 'class' && name in operations.attributes) takeover.collect(operations);
  };

  before(operations, 'setAttribute', save);
  before(operations, 'setStaticAttribute', save);
}
