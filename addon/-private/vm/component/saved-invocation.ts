// Keeps the arguments and blocks of one invocation, and gives them to another.
//
// Relies on: an invocation is its blocks, its positional arguments and its named ones, in that
// order, at the top of the VM's stack. `args.clear` pops them, and `args.setup` reads them again.

import { haveSameItems } from '../../basics/values.ts';
import { expectInternals, succeeds } from '../core/expect.ts';
import type { Args, Owner } from '../core/references.ts';
import { attrsBlockOf, stackOf } from './attrs-block.ts';
import type { LiveArgs } from './manager.ts';

export interface SavedInvocation {
  /** The owner of the template that has the invocation. */
  readonly owner: Owner;
  readonly blocks: Blocks;
  /** The `attrs` block at the time of saving. Another copy of this addon may have swapped it since. */
  readonly attrsBlock: object | null;
  readonly args: Args;
}

interface Blocks {
  readonly names: readonly string[];
  readonly values: readonly unknown[];
}

export function saveInvocation(args: LiveArgs): SavedInvocation {
  const [attrsBlock, { owner }] = attrsBlockOf(args);
  return { owner, blocks: blocksOf(args), attrsBlock, args: args.capture() };
}

/** `values` is the VM's own array and no copy, so that a later swap of `attrs` shows in it. */
export function blocksOf({ blocks }: LiveArgs): Blocks {
  return { names: blocks.names, values: blocks.values };
}

/** Does what the VM does with the result of `prepareArgs`, except that the blocks change too. */
export function replaceArgs(args: LiveArgs, blocks: Blocks, { positional, named }: Args): void {
  const stack = stackOf(args);
  const { base } = args.blocks;
  const names = Object.keys(named);

  const isReplaced = succeeds(() => {
    args.clear();
    for (const part of blocks.values) stack.push(part);
    for (const ref of positional) stack.push(ref);
    for (const name of names) stack.push(named[name]);

    // SAFETY: it is the VM's own stack.
    args.setup(stack as never, names, blocks.names, positional.length, /* atNames */ false);

    return (
      args.blocks.base === base &&
      haveSameItems(args.blocks.names, blocks.names) &&
      haveSameItems(args.blocks.values, blocks.values) &&
      haveSameItems(args.named.names, names)
    );
  });

  expectInternals(isReplaced);
}
