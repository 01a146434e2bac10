// The data that a native implementation would keep in the VM's `CurriedValue`.
// Relies on: a block is a `[compilable, scope, table]` triple.

import { refuse } from '../errors.ts';
import type { Args, Owner, Reference } from './references.ts';
import type { Target } from './target.ts';

export type Block = [compilable: object, scope: { owner: Owner }, table: object];

/** A component, and everything that has been curried onto it. */
export interface Recipe extends Args {
  target: Target;
  /** Where it was first curried. With `null`, it belongs to whoever renders it. */
  owner: Owner | null;
  /** The outermost part. */
  parts: Part | null;
  /** How many attributes and modifiers the helpers have added. */
  size: number;
}

export const MODIFIER = 0;
export const BLOCK = 1;

/**
 * One attribute, one modifier, or one block of them. Parts are an immutable
 * list, so a layer shares those beneath it and copies nothing.
 */
export interface Part {
  /** An attribute's name, `MODIFIER` or `BLOCK`. */
  kind: string | typeof MODIFIER | typeof BLOCK;
  /** A string is a static attribute. */
  value: Reference | string | Block;
  /** Who a modifier belongs to, if not to whoever renders it. */
  owner: Owner | null;
  inner: Part | null;
}

const NO_NAMED = {};
const NO_POSITIONAL: Reference[] = [];

export function newRecipe(target: Target, owner: Owner | null): Recipe {
  return { target, owner, named: NO_NAMED, positional: NO_POSITIONAL, parts: null, size: 0 };
}

/** Recipes share their arguments, so this replaces the object and never writes to it. */
export function addArguments(recipe: Recipe, named: Args['named']): void {
  recipe.named = recipe.named === NO_NAMED ? named : { ...recipe.named, ...named };
}

export function addPart(
  recipe: Recipe,
  kind: Part['kind'],
  value: Part['value'],
  owner: Owner | null = null,
): void {
  recipe.parts = { kind, value, owner, inner: recipe.parts };
}

/** Bounds the work that one object or array from data can cause. */
export function checkSize(helper: string, { size }: Recipe): void {
  if (size > 1000) refuse(helper, 'at most 1,000 attributes and modifiers on a component', size);
}
