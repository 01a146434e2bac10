// Which writes an element shows.
//
// Relies on: the VM chooses in the same way, when it flushes the operations.

import { textOf } from '../../values.ts';
import { isStatic, type Join, type Write } from '../../write.ts';
import { createComputeRef } from '../references.ts';
import { checkedValueOf } from './snapshot.ts';

const CLASS: Join = {
  name: 'class',

  value(values, writes) {
    if (writes.every(isStatic)) return values.join(' ');
    return values.map(textOf).filter(Boolean).join(' ') || null;
  },
};

/** For each name, the last write or all of them joined. In the order of the first, but `type` last. */
export function winnersOf(lists: Write[][], joinLists: Join[][]): Write[] {
  const winners = new Map<string, Write>();
  const joins = new Map<string, Join>();

  for (const list of lists) {
    for (const write of list) {
      if (write.name === 'class' && winners.has('class')) joins.set('class', CLASS);
      winners.set(write.name, write);
    }
  }

  for (const list of joinLists) for (const join of list) joins.set(join.name, join);

  for (const [name, join] of joins) {
    const writes: Write[] = [];
    for (const list of lists) for (const write of list) if (write.name === name) writes.push(write);
    if (writes.length) winners.set(name, joined(writes, join));
  }

  const type = winners.get('type');

  if (type) {
    winners.delete('type');
    winners.set('type', type);
  }

  return [...winners.values()];
}

function joined(writes: Write[], join: Join): Write {
  let isLiteral = false;

  const value = createComputeRef(() => {
    const values = writes.map((write) => checkedValueOf(write));
    const result = join.value(values, writes);

    isLiteral = !!join.isStatic?.(result, values, writes);
    return result;
  });

  return {
    name: join.name,
    namespace: writes[0]!.namespace,
    value,
    wasSet: never,
    isStatic: () => isLiteral,
    keepOthers: join.keepOthers,
  };
}

/** A joined value is written only when it differs. */
function never(): boolean {
  return false;
}
