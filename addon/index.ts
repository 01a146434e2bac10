export { default as withAttributes } from './helpers/with-attributes.ts';
export { default as withLockedAttributes } from './helpers/with-locked-attributes.ts';
export { default as withMerging } from './helpers/with-merging.ts';
export { default as withModifiers } from './helpers/with-modifiers.ts';
export { default as withListeners } from './helpers/with-listeners.ts';
export { default as withArguments } from './helpers/with-arguments.ts';
export { default as Curried } from './components/curried.ts';

export type {
  ArgumentsResult,
  AttributesOf,
  BoundComponent,
  CurriedComponent,
  ListenersOf,
  MergeFunction,
  Target,
  WithArguments,
  WithAttributes,
  WithListeners,
  WithMerging,
  WithModifiers,
} from './-private/types.ts';
