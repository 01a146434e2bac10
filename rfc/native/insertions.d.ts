// The types of the two fields that insertions.mjs adds.

import type { LAYER, Layer } from './layer.ts';

declare module '@glimmer/runtime/lib/curried-value' {
  interface CurriedValue {
    [LAYER]: Layer | null;
  }
}

declare module '@glimmer/interfaces/lib/runtime/scope' {
  interface Scope {
    layer: Layer | null;
  }
}
