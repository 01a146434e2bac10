// The data that a native implementation would keep in the VM's `CurriedValue`.
// Relies on: a block is a `[compilable, scope, table]` triple.

import type { Args, Owner, Reference } from './references.ts';
import type { Target } from './target.ts';

export type Block = [compilable: object | null, scope: { owner: Owner }, table: object | null];

/** A component, and everything that has been curried onto it. */
export interface Recipe extends Args {
  target: Target;
  /** Where it was first curried. With `null`, it belongs to whoever renders it. */
  owner: Owner | null;
  attrs: Attrs | null;
  /** How many attributes and modifiers the helpers have added. */
  size: number;
}

/** Attributes and modifiers in order. Immutable, so that a layer can build on another. */
export interface Attrs {
  /** For each value, `MODIFIER`, `SPLAT`, or a space and a name. One string, to be a cache key. */
  kinds: string;
  /** A string is a static attribute. */
  values: (Reference | string | Block | Attrs)[];
  /** Who the modifiers belong to. With `null`, the next layer out or the invocation decides. */
  owner: Owner | null;
}

// No attribute can have these names.
export const MODIFIER = ' >';
export const SPLAT = ' =';

export const NO_ARGUMENTS = {};

/** Recipes share their arguments, so this replaces the object and never writes to it. */
export function addArguments(recipe: Recipe, named: Args['named']): void {
  recipe.named = recipe.named === NO_ARGUMENTS ? named : { ...recipe.named, ...named };
}

/** Adds to the current list, so that one block serves every layer. */
export function addAttrs(
  recipe: Recipe,
  kinds: string,
  values: Attrs['values'],
  owner: Owner | null,
): void {
  // A block has only one owner.
  if (recipe.attrs?.owner !== owner) seal(recipe, owner);

  const inner = recipe.attrs!;
  recipe.attrs = { kinds: inner.kinds + kinds, values: inner.values.concat(values), owner };
}

/** Starts a new list, whose first value is the old one. */
export function seal(recipe: Recipe, owner: Owner | null): void {
  const { attrs } = recipe;
  recipe.attrs = { kinds: attrs ? SPLAT : '', values: attrs ? [attrs] : [], owner };
}
