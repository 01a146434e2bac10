// The first hook that the VM calls when a stand-in is invoked. Ember passes an invocation's
// attributes and modifiers as a hidden block, and this swaps that for a block with the curried ones
// too. It also merges the curried arguments.
//
// Relies on: only a bare `{{x}}` is invoked without that hidden block, and the arguments may be
// changed in place, as the VM changes them for a `(component)`.

import { CurriedValue } from '@glimmer/runtime';

import { COMPONENT, mergeArgs, NATIVE_LAYER } from '../core/curried-value.ts';
import { START_MERGING } from '../core/other-copies.ts';
import { createConstRef, type Args } from '../core/references.ts';
import { attrsBlockOf, swapAttrsBlock } from './attrs-block.ts';
import type { Contents } from './contents.ts';
import type { LiveArgs } from './manager.ts';
import { takeNativeLayer, withNativeLayers } from './native-layers.ts';
import { blocksOf, replaceArgs, type SavedInvocation } from './saved-invocation.ts';
import type { Target } from './target.ts';

export function prepareArgs(standIn: Contents, args: LiveArgs): Args | null {
  if (standIn.invocation) return resume(standIn, standIn.invocation, args);
  if (isBare(args)) return argsToInvokeAgain(standIn, args);

  const { target, layers } = standIn;
  applyLayers(standIn, args);
  addCurriedArgs(args, layers.args());
  return prepareTarget(target, args, layers.hasRules);
}

/** This is what the VM does for a `(component)`. The invocation's own arguments win. */
function addCurriedArgs(args: LiveArgs, ofEachLayer: readonly Args[]): void {
  const curried = ofEachLayer.reduce<Args | null>(mergeArgs, null);
  if (!curried) return;

  args.named.merge(curried.named);
  args.realloc(curried.positional.length);
  args.positional.prepend(curried.positional);
}

export function isBare(args: LiveArgs): boolean {
  return args.blocks.length === 0;
}

/** Makes `...attributes` apply the stand-in's layers, and any native ones that are around it. */
export function applyLayers({ layers }: Contents, args: LiveArgs): void {
  swapAttrsBlock(args, withNativeLayers(layers, takeNativeLayer(args)));
}

/** A bare `{{x}}` has no block to swap. So it renders `<@component />`, which has, with these. */
export function argsToInvokeAgain(standIn: Contents, args: LiveArgs): Args {
  // This is `(component x …args)`. Ember uses the innermost owner, so the `{}` is never used.
  const again = new CurriedValue(COMPONENT, standIn, {}, args.capture());
  const native = takeNativeLayer(args);
  if (native) Reflect.set(again, NATIVE_LAYER!, native);

  return { positional: [], named: { component: createConstRef(again, false) } };
}

/** Replaces `<@component />` with a saved invocation, whose block has been swapped already. */
function resume(standIn: Contents, saved: SavedInvocation, args: LiveArgs): null {
  const { target, layers, curriedArgs } = standIn;
  replaceArgs(args, saved.blocks, saved.args);
  addCurriedArgs(args, curriedArgs!);

  // A copy of this addon that is around ours swaps the block a second time only if it has rules.
  const hasOuterRules = attrsBlockOf(args)[0] !== saved.attrsBlock;
  const prepared = prepareTarget(target, args, layers.hasRules || hasOuterRules);

  // If this returned them, the VM would put them together with the blocks of `<@component />`.
  if (prepared) replaceArgs(args, blocksOf(args), prepared);
  return null;
}

function prepareTarget({ manager, state }: Target, args: LiveArgs, hasRules: boolean): Args | null {
  const ourBlock = hasRules ? attrsBlockOf(args)[0] : null;
  const prepared = manager.prepareArgs?.(state, args) ?? null;

  // If the target comes from another copy of this addon, it has just swapped in a block of its own,
  // which runs before ours. Merging has to start before that.
  if (hasRules && attrsBlockOf(args)[0] !== ourBlock) swapAttrsBlock(args, START_MERGING);

  return prepared;
}
