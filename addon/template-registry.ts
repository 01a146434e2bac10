import type {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withModifiers,
} from './index.ts';

/** The names that Glint should know in `.hbs` files. */
export default interface Registry {
  'with-attributes': typeof withAttributes;
  'with-modifiers': typeof withModifiers;
  'with-listeners': typeof withListeners;
  'with-arguments': typeof withArguments;
  Curried: typeof Curried;
}
