import { defineHelper } from '../-private/currying.ts';
import { ArgumentsLayer } from '../-private/layers/arguments.ts';
import type { WithArguments } from '../-private/types.ts';

/**
 * Spreads objects onto a component as named arguments:
 * `(withArguments Item object)`.
 */
const withArguments: WithArguments = defineHelper('(with-arguments)', ArgumentsLayer);

export default withArguments;

// A library that imports only this module needs these to name a result in its declarations.
export type { ArgumentsResult, BoundComponent } from '../-private/types.ts';
