// Takes the place of tests/conformance/implementation.js.
export { withAttributes, withModifiers } from '@ember/helper';
