// The types that a pull request adds. README.md lists the unions that gain a member, which cannot be
// written as additions.

import type { Layer, Nullable, Owner, Reference } from '@glimmer/interfaces';

// In ember.js: packages/@glimmer/interfaces/lib/runtime/layer.d.ts, vm-opcodes.d.ts and content.d.ts
declare module '@glimmer/interfaces' {
  export type LayerHelperName = 'with-attributes' | 'with-listeners' | 'with-modifiers';

  /** What one call of a helper adds. Its references stay unread until an element needs them. */
  export interface Layer {
    readonly inner: Nullable<Layer>;
    readonly helper: LayerHelperName;
    readonly owner: Owner;
    readonly modifiers: readonly Reference[];
    /** The named arguments. Two arrays are smaller than the dictionary that they come in. */
    readonly names: readonly string[];
    /** A string is a literal that was written in the call. */
    readonly values: readonly (Reference | string)[];
  }

  export type VmApplyLayers = 113;
  export type VmApplyListeners = 114;
  export type ResultContentType = 9;
}

declare module '@glimmer/interfaces/lib/runtime/scope' {
  interface Scope {
    layer: Nullable<Layer>;
  }
}

declare module '@glimmer/interfaces/lib/components' {
  interface ComponentInstance {
    layer?: Nullable<Layer>;
  }
}

declare module '@glimmer/runtime/lib/curried-value' {
  export const LAYER: unique symbol;

  interface CurriedValue {
    [LAYER]: Nullable<Layer>;
  }
}
