import { registerWarnHandler } from '@ember/debug';

/** The warnings of the current test. */
export const warnings = [];

registerWarnHandler((message, options, next) => {
  if (options.id === 'ember-with-attributes.misread-object') warnings.push(message);
  else next(message, options);
});

/** A warning is given only once, so without this an earlier test could use it up. */
export function resetWarnings() {
  warnings.length = 0;
  delete globalThis[Symbol.for('ember-with-attributes.warnings')];
}
