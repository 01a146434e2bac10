// Ember compiles an invocation's attributes and modifiers into a hidden block, and `...attributes`
// yields to that block. This file reads it, and swaps it for one of ours.
//
// Relies on: the block is named `attrs`. It is on the VM's stack as three values (a symbol table, a
// scope of variables and the template's code), and has a scope even if it is empty. The VM may
// later read it from the stack or from `blocks.values`, so we overwrite both.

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
  // SAFETY: the stack holds the three in the reverse of `Block`'s order. The middle one is checked
  // next.
  const block = [values[start + 2], values[start + 1], values[start]] as Block;

  expectInternals(block[1]?.owner);
  return block;
}

/** Replaces the invocation's block with one that applies the layers as well. */
export function swapAttrsBlock(args: LiveArgs, layers: Layers): void {
  const swapped = LayersBlock.inPlaceOf(attrsBlockOf(args), layers);
  const { blocks } = args;
  const start = blocks.names.indexOf('attrs') * PARTS;

  // A `LayersBlock` acts as all three values.
  for (let part = start; part < start + PARTS; part++) {
    // SAFETY: the array is the VM's scratch copy, so it may be written to.
    (blocks.values as unknown[])[part] = swapped;
    stackOf(args).set(swapped, part, blocks.base);
  }

  expectSwapped(args);
}

interface Stack {
  push(value: unknown): void;
  get(offset: number, base: number): unknown;
  set(value: unknown, offset: number, base: number): void;
}

export function stackOf({ blocks }: LiveArgs): Stack {
  // SAFETY: the types hide this field, and `expectSwapped` sees whether writing to it worked.
  return blocks['stack'] as Stack;
}

/** Throws unless the block that the VM would now yield to is a swapped one. */
export function expectSwapped({ blocks }: LiveArgs): void {
  expectInternals(isSwapped(blocks.get('attrs')?.[0]));
}
