// Reads and swaps the block that `...attributes` yields to.
//
// Relies on: that block is named `attrs`; `args.blocks.values` holds a table, a
// scope and a compilable for each block, with a scope even for an empty one; and
// when `prepareArgs` returns arguments, the VM pushes that same array back.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { expectInternals } from './expect.ts';
import { GeneratedBlock } from './generated-block.ts';
import type { LiveArgs } from './manager.ts';
import { SPLAT, type Attrs, type Block } from './recipe.ts';

/** The invocation's block. An empty one has no compilable, and yields nothing. */
export function attrsBlockOf({ blocks }: LiveArgs): Block {
  const index = blocks.names.indexOf('attrs') * 3;
  // SAFETY: these are a block's three values, in reverse, as the check of its scope bears out.
  const block = blocks.values.slice(index, index + 3).reverse() as Block;
  expectInternals(block[1]?.owner);
  return block;
}

/** Replaces the invocation's block with one that applies `attrs`, and then yields to it. */
export function swapAttrsBlock(args: LiveArgs, attrs: Attrs): void {
  const block = attrsBlockOf(args);
  const { owner } = block[1];
  const all = block[0] ? { kinds: SPLAT + SPLAT, values: [attrs, block], owner } : attrs;

  const index = args.blocks.names.indexOf('attrs') * 3;
  // SAFETY: the array is the VM's scratch copy, so it may be written to.
  (args.blocks.values as unknown[]).fill(new GeneratedBlock(all, owner), index, index + 3);
}

/** Duck-typed, because another copy of this addon may have swapped the block again. */
export function isSwapped({ blocks }: LiveArgs): boolean {
  if (macroCondition(isDevelopingApp())) {
    try {
      blocks.get('attrs');
    } catch {
      // Development builds of Ember 5.6 to 5.11 accept no scope but their own.
      return false;
    }
  }

  return 'attrs' in (blocks.get('attrs')?.[0] ?? {});
}
