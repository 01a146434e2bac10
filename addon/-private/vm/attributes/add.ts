// Gives attributes, and rules for merging them, to an element whose opening tag is being rendered.
//
// Relies on: `operations` is where the VM collects an element's attributes until its opening tag
// ends. Every attribute goes through its `setAttribute` or its `setStaticAttribute`.

import { addWrite, interceptMethod, type Operations } from '../core/operations.ts';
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

  if (writes.length === 0 && !canChange(list)) return;

  // The usual case. Ember does the rest, as if these had been written on `<X title=…>`.
  if (!canChange(list) && !writes.some(hasEvent) && !isTakenOver(operations)) {
    for (const write of writes) addWrite(operations, write, element);
    return;
  }

  // Ember cannot add or remove attributes after the first render, nor attach a handler for which
  // the element has no `on…` property. So a takeover manages this element's attributes instead.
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

  // Ember keeps every value of `class`, but only the last value of any other attribute. Merging
  // needs them all, so from now on each is saved just before it would be overwritten.
  const save = (name: string): void => {
    if (name !== 'class' && name in operations.attributes) takeover.collect(operations);
  };

  interceptMethod(operations, 'setAttribute', save);
  interceptMethod(operations, 'setStaticAttribute', save);
}
