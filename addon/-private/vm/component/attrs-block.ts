// Reads and swaps the block that `...attributes` yields to.
//
// Relies on: that block is named `attrs`, and is on the stack as a table, a scope and a
// compilable, with a scope even if it is empty. The VM keeps the stack if `prepareArgs`
// returns null, and else fills it again from `blocks.values`.

import type { Layers } from '../../layer.ts';
import { LayersBlock } from '../element/layers-block.ts';
import { expectInternals } from '../expect.ts';
import type { Block } from '../references.ts';
import type { LiveArgs } from './manager.ts';

const PARTS = 3;

export function attrsBlockOf({ blocks }: LiveArgs): Block {
  const start = blocks.names.indexOf('attrs') * PARTS;
  const { values } = blocks;
  // SAFETY: these are a block's parts, in reverse, as the check of its scope bears out.
  const block = [values[start + 2], values[start + 1], values[start]] as Block;

  expectInternals(block[1]?.owner);
  return block;
}

/** Replaces the invocation's block with one that has the layers around it. */
export function swapAttrsBlock(args: LiveArgs, layers: Layers): unknown {
  const swapped = LayersBlock.inPlaceOf(attrsBlockOf(args), layers);
  const { blocks } = args;
  const start = blocks.names.indexOf('attrs') * PARTS;

  // SAFETY: the types hide this field, and `expectSwapped` sees whether writing to it worked.
  const stack = blocks['stack'] as { set(value: unknown, offset: number, base: number): void };

  for (let part = start; part < start + PARTS; part++) {
    // SAFETY: the array is the VM's scratch copy, so it may be written to.
    (blocks.values as unknown[])[part] = swapped;
    stack.set(swapped, part, blocks.base);
  }

  expectSwapped(args);
  return swapped;
}

/** By duck typing, because another copy of this addon may have swapped the block again. */
export function expectSwapped({ blocks }: LiveArgs): void {
  expectInternals('attrs' in (blocks.get('attrs')?.[0] ?? {}));
}
