// Two locks on one attribute. Each of their authors counts on having it, and only one does.

import { describe, type Helper } from '../basics/errors.ts';
import { isNothing, isNullish, isSafeString, isUsersObject, textOf } from '../basics/values.ts';
import { notice } from '../vm/core/notice.ts';
import { itemsOf, type List } from '../vm/core/references.ts';
import { valueOf, type Rule, type Write } from '../vm/core/write.ts';
import { afterRender } from '../vm/tracking/signal.ts';
import type { Warning } from './warning.ts';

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
  checkLocksSoon(helper, element);
}

export function noteRules(list: List<Rule>, element: Element): void {
  lockedOn(element).rules.push(list);
}

/** A lock that loses is never read by the render, and to read it there could break the render. */
export function checkLocksSoon(helper: Helper, element: Watched | undefined): void {
  const locked = element?.[LOCKED];
  if (!locked || locked.locks.length < 2 || locked.isDue) return;

  locked.isDue = true;
  afterRender(() => notice(helper, { kind: 'rendered', element }));
}

export function* checkLocks(element: Element): Iterable<Warning> {
  const locked = lockedOn(element);
  locked.isDue = false;

  const rules = unlessItThrows(() => locked.rules.flatMap(itemsOf));
  const joined = new Set(['class', ...rules.map(({ name }) => name)]);
  const winners = new Map<string, Write>();

  for (const { helper, lists } of [...locked.locks].reverse()) {
    const writes = unlessItThrows(() => lists.flatMap(itemsOf));

    // Within one call, a later value replaces an earlier one on purpose.
    for (const [name, write] of new Map(writes.map((each) => [each.name, each]))) {
      const winner = winners.get(name);

      if (!winner) winners.set(name, write);
      else if (!joined.has(name)) yield* compare(helper, write, winner);
    }
  }
}

function* compare(helper: Helper, loser: Write, winner: Write): Iterable<Warning> {
  const { name } = loser;
  const [lost, kept] = unlessItThrows(() => [loser, winner].map(valueOf));
  if (mayRenderAlike(lost, kept)) return;

  const advice =
    name === 'id'
      ? 'Give the id as a default, and read the one that won from the element'
      : 'Make one of them a default, or merge the name';

  yield {
    helper,
    mistake: `two locks on ${name}`,
    text: `locks "${name}" to ${show(lost)}, but an inner lock has already set it to ${show(kept)}, which wins. ${advice}: see "Two parts on one element" in the recipes.`,
  };
}

function show(value: unknown): string {
  return describe(isSafeString(value) ? textOf(value) : value);
}

function mayRenderAlike(a: unknown, b: unknown): boolean {
  if (isNothing(a) && isNothing(b)) return true;
  if (isNullish(a) || isNullish(b)) return false;
  if (typeof a === 'function' || typeof b === 'function') return a === b;

  // Only its own `toString` could tell an object's text. `-1` and `"-1"` have the same.
  return isUsersObject(a) || isUsersObject(b) || textOf(a) === textOf(b);
}

/** The user's getter may throw, as when its element has just left. Then there is nothing to compare. */
function unlessItThrows<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    return [];
  }
}
