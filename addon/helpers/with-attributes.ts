import { defineHelper } from '../-private/currying.ts';
import { AttributesLayer } from '../-private/layers/attributes.ts';
import type { WithAttributes } from '../-private/types.ts';

/**
 * Curries HTML attributes onto a component:
 * `(withAttributes Item object role="menuitem")`.
 */
const withAttributes: WithAttributes = defineHelper('(with-attributes)', AttributesLayer);

export default withAttributes;
