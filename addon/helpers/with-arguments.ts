import { defineHelper } from '../-private/currying.ts';
import { ArgumentsLayer } from '../-private/layers/arguments.ts';
import type { WithArguments } from '../-private/types.ts';

/**
 * Spreads objects onto a component as named arguments:
 * `(withArguments Item object)`.
 */
const withArguments: WithArguments = defineHelper('(with-arguments)', ArgumentsLayer);

export default withArguments;
