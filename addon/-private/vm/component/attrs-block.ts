// Ember compiles an invocation's attributes and modifiers into a hidden block, and `...attributes`
// yields to that block. This file reads it, and swaps it for one of ours.
//
// Relies on: the block is named `attrs`. It is on the VM's stack as three values (a table, a scope and
// a compilable), and has a scope even if it is empty. After `prepareArgs`, the VM either keeps the
// stack, or fills it again from `blocks.values`. So both are changed.

import type { Layers } from '../core/layers.ts';
import { LayersBlock } from '../element/layers-block.ts';
import { expectInternals } from '../core/expect.ts';
import { isSwapped } from '../core/other-copies.ts';
import type { Block } from '../core/references.ts';
import type { LiveArgs } from './manager.ts';

const PARTS = 3;

export function attrsBlockOf({ blocks }: LiveArgs): Block {
  const start = blocks.names.indexOf('attrs') * PARTS;
  const { values } = blocks;
  // SAFETY: the stack has a block's three values in reverse order, and the next line checks one.
  const block = [values[start + 2], values[start + 1], values[start]] as Block;

  expectInternals(block[1]?.owner);
  return block;
}

/** Replaces the invocation's block with one that applies the layers as well, and gives that. */
export function swapAttrsBlock(args: LiveArgs, layers: Layers): object {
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

/** The block that the VM would now yield to. */
export function currentAttrsBlock({ blocks }: LiveArgs): unknown {
  return blocks.get('attrs')?.[0];
}

export function expectSwapped(args: LiveArgs): void {
  expectInternals(isSwapped(currentAttrsBlock(args)));
}
