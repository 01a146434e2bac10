// What the published types of ember-source lack.

declare module '@glimmer/constants/lib/curried' {
  import type { CurriedComponent, CurriedModifier } from '@glimmer/interfaces';

  export const CURRIED_COMPONENT: CurriedComponent;
  export const CURRIED_MODIFIER: CurriedModifier;
}

// They import these with an extension and declare them without, which would leave them untyped.
declare module '@glimmer/interfaces/lib/managers.js' {
  export type * from '@glimmer/interfaces/lib/managers';
}
declare module '@glimmer/interfaces/lib/managers/internal/modifier.js' {
  export type * from '@glimmer/interfaces/lib/managers/internal/modifier';
}
declare module '@glimmer/interfaces/lib/references.js' {
  export type * from '@glimmer/interfaces/lib/references';
}
declare module '@glimmer/interfaces/lib/runtime/arguments.js' {
  export type * from '@glimmer/interfaces/lib/runtime/arguments';
}
declare module '@glimmer/interfaces/lib/runtime/modifier.js' {
  export type * from '@glimmer/interfaces/lib/runtime/modifier';
}
declare module '@glimmer/interfaces/lib/runtime/owner.js' {
  export type * from '@glimmer/interfaces/lib/runtime/owner';
}
declare module '@glimmer/interfaces/lib/tags.js' {
  export type * from '@glimmer/interfaces/lib/tags';
}
