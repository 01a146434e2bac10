// Ember's published types import these with an extension, and declare them without one.

declare module '@glimmer/interfaces/lib/managers.js' {
  export type * from '@glimmer/interfaces/lib/managers';
}

declare module '@glimmer/interfaces/lib/managers/internal/modifier.js' {
  export type * from '@glimmer/interfaces/lib/managers/internal/modifier';
}

declare module '@glimmer/interfaces/lib/runtime/modifier.js' {
  export type * from '@glimmer/interfaces/lib/runtime/modifier';
}

declare module '@glimmer/interfaces/lib/tags.js' {
  export type * from '@glimmer/interfaces/lib/tags';
}

declare module '@glimmer/interfaces/lib/core.js' {
  export type * from '@glimmer/interfaces/lib/core';
}
