// Takes the place of tests/conformance/implementation.js.
export { withAttributes, withListeners, withModifiers } from '@ember/helper';
