import { defineHelper } from '../-private/currying.ts';
import { ModifiersLayer } from '../-private/layers/modifiers.ts';
import type { WithModifiers } from '../-private/types.ts';

/**
 * Curries modifiers, or arrays of them, onto a component:
 * `(withModifiers Item (modifier on "click" this.close))`.
 */
const withModifiers: WithModifiers = defineHelper('(with-modifiers)', ModifiersLayer);

export default withModifiers;
