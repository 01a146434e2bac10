// Two locks on one attribute. Each of their authors counts on having it, and only one does.

import { describe, type Helper } from '../basics/errors.ts';
import { isNullish, isUsersObject, textOf } from '../basics/values.ts';
import { succeeds } from '../vm/core/expect.ts';
import { itemsOf, type List } from '../vm/core/references.ts';
import { valueOf, type Rule, type Write } from '../vm/core/write.ts';
import { afterRender } from '../vm/tracking/signal.ts';
import { warnOnce } from './warn.ts';

interface Locked {
  /** From the outermost helper to the innermost, which wins. */
  locks: { helper: Helper; lists: List<Write>[] }[];
  rules: List<Rule>[];
  isDue: boolean;
}

/** Kept on the element, where the copy of this addon that another library brings finds it too. */
const LOCKED = Symbol.for('ember-with-attributes.locks');

type Watched = Element & { [LOCKED]?: Locked };

function lockedOn(element: Watched): Locked {
  return (element[LOCKED] ??= { locks: [], rules: [], isDue: false });
}

export function noteLocks(helper: Helper, lists: List<Write>[], element: Element): void {
  lockedOn(element).locks.push({ helper, lists });
  compareLocksSoon(element);
}

export function noteRules(list: List<Rule>, element: Element): void {
  lockedOn(element).rules.push(list);
}

/**
 * A lock that loses is never read by the render. To read it there could break the render, so this
 * waits until afterwards, and ignores a getter that throws.
 */
export function compareLocksSoon(element: Watched | undefined): void {
  const locked = element?.[LOCKED];
  if (!locked || locked.locks.length < 2 || locked.isDue) return;

  locked.isDue = true;

  afterRender(() => {
    locked.isDue = false;
    succeeds(() => (compare(locked), true));
  });
}

function compare({ locks, rules }: Locked): void {
  const joined = new Set(['class', ...rules.flatMap(itemsOf).map(({ name }) => name)]);
  const winners = new Map<string, Write>();

  for (const { helper, lists } of [...locks].reverse()) {
    // Within one call, a later value replaces an earlier one on purpose.
    for (const [name, write] of new Map(lists.flatMap(itemsOf).map((each) => [each.name, each]))) {
      const winner = winners.get(name);

      if (!winner) winners.set(name, write);
      else if (!joined.has(name)) warnIfDifferent(helper, write, winner);
    }
  }
}

function warnIfDifferent(helper: Helper, loser: Write, winner: Write): void {
  const [lost, kept] = [loser, winner].map(valueOf).map(comparable);
  if (Object.is(lost, kept)) return;

  const advice =
    loser.name === 'id'
      ? 'Give the id as a default, and read the one that won from the element'
      : 'Make one of them a default, or merge the name';

  warnOnce(
    helper,
    `locks "${loser.name}" to ${describe(lost)}, but an inner lock has already set it to ${describe(kept)}, which wins. ${advice}: see "Two parts on one element" in the recipes.`,
  );
}

/** `-1` and `"-1"` render alike, and so do `null` and `undefined`. */
function comparable(value: unknown): unknown {
  if (isNullish(value)) return undefined;
  return typeof value === 'function' || isUsersObject(value) ? value : textOf(value);
}
