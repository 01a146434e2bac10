import type { Curried, withArguments, withAttributes, withModifiers } from './index.ts';

/** The names that Glint should know in `.hbs` files. */
export default interface Registry {
  'with-attributes': typeof withAttributes;
  'with-modifiers': typeof withModifiers;
  'with-arguments': typeof withArguments;
  Curried: typeof Curried;
}
