// The suite reaches the implementation through this module alone. To test a
// native one, re-export it here.
export {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
  withModifiers,
} from 'ember-with-attributes';
