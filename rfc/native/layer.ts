// In ember.js: packages/@glimmer/runtime/lib/layer.ts

import type { Nullable, Owner } from '@glimmer/interfaces';
import type { Reference } from '@glimmer/reference/lib/reference';
import { isCurriedValue } from '@glimmer/runtime/lib/curried-value';

export type HelperName = 'with-attributes' | 'with-listeners' | 'with-modifiers';

/** What one call of a helper adds. Its references stay unread until an element needs them. */
export interface Layer {
  readonly inner: Nullable<Layer>;
  readonly helper: HelperName;
  readonly owner: Owner;
  readonly modifiers: readonly Reference[];
  /** The named arguments. Two arrays are smaller than the dictionary that they come in. */
  readonly names: readonly string[];
  /** A string is a literal that was written in the call. */
  readonly values: readonly (Reference | string)[];
}

export const LAYER = Symbol('LAYER');

/** The outermost layer of a result, or of a `(component)` value around one. */
export function layerOf(value: unknown): Nullable<Layer> {
  return isCurriedValue(value) ? value[LAYER] : null;
}
