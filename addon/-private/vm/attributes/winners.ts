// Which writes an element shows.
//
// Relies on: the VM chooses in the same way, when it flushes the operations.

import { textOf } from '../../values.ts';
import { isStatic, type Join, type Write } from '../../write.ts';
import { createComputeRef } from '../references.ts';
import { checkedValueOf } from './snapshot.ts';

/** For each name, the last write or all of them joined. In the order of the first, but `type` last. */
export function winnersOf(
  lists: Write[][],
  joins: Map<string, Join> | null,
  element: Element,
): Write[] {
  const winners = new Map<string, Write>();
  let classes = 0;

  for (const list of lists) {
    for (const write of list) {
      winners.set(write.name, write);
      if (write.name === 'class') classes++;
    }
  }

  if (classes > 1) joins = new Map([['class', joinClasses], ...(joins ?? [])]);

  joins?.forEach((join, name) => {
    const writes = lists.flatMap((list) => list.filter((write) => write.name === name));
    if (writes.length) winners.set(name, joined(writes, join, element));
  });

  const type = winners.get('type');

  if (type) {
    winners.delete('type');
    winners.set('type', type);
  }

  return [...winners.values()];
}

/** It is bound, so Ember sanitizes it, and is written only when it differs. */
function joined(writes: Write[], join: Join, element: Element): Write {
  const { name, namespace } = writes[0]!;
  const value = createComputeRef(() =>
    join(
      writes.map((write) => checkedValueOf(write, element)),
      writes,
    ),
  );

  return { name, namespace, value, wasSet: () => false };
}

function joinClasses(values: unknown[], writes: Write[]): string | null {
  if (writes.every(isStatic)) return values.join(' ');
  return values.map(textOf).filter(Boolean).join(' ') || null;
}
