import type {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
  withModifiers,
} from './index.ts';

/** The names that Glint should know in `.hbs` files. */
export default interface Registry {
  'with-attributes': typeof withAttributes;
  'with-locked-attributes': typeof withLockedAttributes;
  'with-merging': typeof withMerging;
  'with-modifiers': typeof withModifiers;
  'with-listeners': typeof withListeners;
  'with-arguments': typeof withArguments;
  Curried: typeof Curried;
}
