// Picks the final value of each attribute, where several places set it. Each place is a "write".
//
// Relies on: Ember too lets the last write win, joins classes, and sets `type` last.

import { htmlSafe, isHTMLSafe } from '@ember/template';

import { haveSameItems, isUsersObject, textOf } from '../../basics/values.ts';
import { createComputeRef } from '../core/references.ts';
import { checkedValueOf, isStatic, type Origin, type Rule, type Write } from '../core/write.ts';

/** How Ember itself joins two or more classes. */
const CLASS_RULE: Rule = {
  name: 'class',

  merge(values, writes) {
    if (writes.every(isStatic)) return values.join(' ');
    return values.map(textOf).filter(Boolean).join(' ') || null;
  },
};

/**
 * The last write to a name wins, unless a rule merges them all. Of two rules for a name, the last
 * counts. The winners come in the order in which their names were first written.
 */
export function winnersOf(lists: Write[][], ruleLists: Rule[][], old: readonly Write[]): Write[] {
  const winners = new Map<string, Write>();
  const rules = new Map<string, Rule>();

  for (const list of lists) {
    for (const write of list) {
      if (write.name === 'class' && winners.has('class')) rules.set('class', CLASS_RULE);
      winners.set(write.name, write);
    }
  }

  for (const list of ruleLists) for (const rule of list) rules.set(rule.name, rule);

  for (const [name, rule] of rules) {
    const writes = lists.flatMap((list) => list.filter((write) => write.name === name));
    if (writes.length === 0) continue;

    // If the same writes meet again, none of the user's code has to run.
    const same = old.find(
      ({ merging }) => merging?.rule === rule && haveSameItems(merging.writes, writes),
    );
    winners.set(name, same ?? merged(writes, rule));
  }

  // Ember sets `type` last, so that a range input has its `min` and `max` before it limits its value.
  const type = winners.get('type');

  if (type) {
    winners.delete('type');
    winners.set('type', type);
  }

  return [...winners.values()];
}

/** A merged value is written only when it differs from the last one, however often a part is set. */
const NEVER_SET: Origin = { wasSet: () => false };

function merged(writes: Write[], rule: Rule): Write {
  // Whether the value is set with `setAttribute`, as a literal is. It is known once `value` has
  // been read.
  let isResultStatic = false;

  const value = createComputeRef(() => {
    const values = writes.map(valueToMerge);
    const result = rule.merge(values, writes);

    isResultStatic = rule.isStatic?.(result, values, writes) ?? false;
    return result;
  });

  return {
    name: rule.name,
    namespace: writes[0]!.namespace,
    value,
    origin: NEVER_SET,
    merging: { writes, rule },
    isStatic: () => isResultStatic,
    keepOthers: rule.keepOthers,
  };
}

/** An object is turned into text here, so that its `toString` runs once. */
function valueToMerge(write: Write): unknown {
  const value = checkedValueOf(write);
  if (!isUsersObject(value)) return value;
  return isHTMLSafe(value) ? htmlSafe(textOf(value)) : textOf(value);
}
