import { registerWarnHandler } from '@ember/debug';

/** Every warning about an object since the page loaded. Each is given only once, to any test. */
export const warnings = [];

registerWarnHandler((message, options, next) => {
  if (options.id === 'ember-with-attributes.misread-object') warnings.push(message);
  else next(message, options);
});
