// Which writes an element shows.
//
// Relies on: the VM chooses in the same way, when it flushes the operations.

import { textOf } from '../../values.ts';
import { isStatic, type Join, type Write } from '../../write.ts';

/** One name, with its last write, or with all of them and the way to join them. */
export interface Winner {
  name: string;
  writes: Write[];
  join: Join | undefined;
}

/** In the order in which the names first come, but with `type` last. */
export function winnersOf(lists: Write[][], joins: Map<string, Join> | null): Winner[] {
  const winners = new Map<string, Winner>();

  for (const list of lists) {
    for (const write of list) {
      const { name } = write;
      const earlier = winners.get(name);
      const join = joins?.get(name) ?? (earlier && name === 'class' ? joinClasses : undefined);
      const writes = earlier && join ? earlier.writes.concat([write]) : [write];

      winners.set(name, { name, writes, join });
    }
  }

  const type = winners.get('type');

  if (type) {
    winners.delete('type');
    winners.set('type', type);
  }

  return [...winners.values()];
}

function joinClasses(values: unknown[], writes: Write[]): string | null {
  if (writes.every(isStatic)) return values.join(' ');
  return values.map(textOf).filter(Boolean).join(' ') || null;
}
