import { registerWarnHandler } from '@ember/debug';

/** The warnings of the current test. */
export const warnings = [];

/** What the addon's checks have thrown in the current test. An app never hears of these. */
export const failedChecks = [];

registerWarnHandler((message, options, next) => {
  if (options.id === 'ember-with-attributes.misread-object') warnings.push(message);
  else next(message, options);
});

globalThis[Symbol.for('ember-with-attributes.failed-check')] = (error) => failedChecks.push(error);

/** A warning is given only once, so without this an earlier test could use it up. */
export function resetWarnings() {
  warnings.length = 0;
  delete globalThis[Symbol.for('ember-with-attributes.warnings')];
}

export function throwFailedChecks() {
  const [error] = failedChecks.splice(0);
  if (error) throw error;
}
