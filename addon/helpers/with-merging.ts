import { defineHelper } from '../-private/currying.ts';
import { MergingLayer } from '../-private/layers/merging.ts';
import type { WithMerging } from '../-private/types.ts';

/**
 * Makes the writes to other names join, as those to `class` do:
 * `(withMerging Item object aria-describedby=true class=twMerge)`.
 */
const withMerging: WithMerging = defineHelper('(with-merging)', MergingLayer);

export default withMerging;
