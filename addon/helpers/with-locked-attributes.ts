import { defineHelper } from '../-private/currying.ts';
import { LockedAttributesLayer } from '../-private/layers/locked-attributes.ts';
import type { WithAttributes } from '../-private/types.ts';

/**
 * Curries HTML attributes that the caller cannot replace:
 * `(withLockedAttributes Item object role="tab")`.
 */
const withLockedAttributes: WithAttributes = defineHelper(
  '(with-locked-attributes)',
  LockedAttributesLayer,
);

export default withLockedAttributes;
