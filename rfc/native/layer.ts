// In ember.js: packages/@glimmer/runtime/lib/layer.ts

import type { CapturedNamedArguments, Nullable, Owner } from '@glimmer/interfaces';
import type { Reference } from '@glimmer/reference/lib/reference';
import { isCurriedValue } from '@glimmer/runtime/lib/curried-value';

/** What one call of a helper adds. Its references stay unread until an element needs them. */
export interface Layer {
  readonly inner: Nullable<Layer>;
  readonly owner: Owner;
  readonly attributes: CapturedNamedArguments;
  /** The names of the attributes that were written as string literals in the call. */
  readonly literals: readonly string[];
  readonly modifiers: readonly Reference[];
}

export const LAYER = Symbol('LAYER');

/** The outermost layer of a result, or of a `(component)` value around one. */
export function layerOf(value: unknown): Nullable<Layer> {
  return isCurriedValue(value) ? value[LAYER] : null;
}
