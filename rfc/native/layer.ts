// In ember.js: packages/@glimmer/runtime/lib/layer.ts
// `LAYER` is declared in curried-value.ts, which must not import this file.

import type { Layer, Nullable } from '@glimmer/interfaces';
import { isCurriedValue, LAYER } from '@glimmer/runtime/lib/curried-value';

/** The outermost layer of a result, or of a `(component)` value around one. */
export function layerOf(value: unknown): Nullable<Layer> {
  return isCurriedValue(value) ? value[LAYER] : null;
}
