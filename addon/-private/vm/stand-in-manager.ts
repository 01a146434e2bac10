// The stand-in does not render its target. It takes the target's place, swaps
// the `attrs` block, and hands every hook on to the target's manager.
//
// Relies on: the order of a manager's hooks (`prepareArgs`, `create`, then the
// layout), and that every invocation but a bare `{{x}}` passes blocks.

import { CurriedValue, TEMPLATE_ONLY_COMPONENT_MANAGER } from '@glimmer/runtime';

import { isSwapped, swapAttrsBlock } from './attrs-block.ts';
import { expectInternals } from './expect.ts';
import type { Capabilities, Hook, InstanceHook, Manager } from './manager.ts';
import type { Recipe } from './recipe.ts';
import { createConstRef, type Owner } from './references.ts';
import { SAMPLE } from './statements.ts';
import { layoutOf, type Target } from './target.ts';

interface Instance {
  target: Target;
  /** What the target's own manager created. */
  state: unknown;
  owner: Owner;
}

/** All that the VM checks for and a target may need. A hook that its manager lacks is skipped. */
export const CAPABILITIES: Capabilities = {
  dynamicLayout: true,
  prepareArgs: true,
  createArgs: true,
  createCaller: true,
  dynamicScope: true,
  updateHook: true,
  createInstance: true,
  wrapped: true,
  willDestroy: true,
};

/** Takes the target's place in a bare `{{x}}`, and invokes it again with a block to swap. */
const REINVOKER: Target = { manager: TEMPLATE_ONLY_COMPONENT_MANAGER, state: {}, template: SAMPLE };

export const standInManager: Manager<{ recipe: Recipe }, Instance> = {
  getCapabilities: () => CAPABILITIES,

  getDebugName: ({ recipe: { target } }) => target.manager.getDebugName(target.state),

  prepareArgs(standIn, args) {
    const { target, named, positional, attrs } = standIn.recipe;

    if (args.blocks.length === 0) {
      // As `(component standIn …args)`. Its owner is unused, because the innermost one counts.
      const again = new CurriedValue(0, standIn, {}, args.capture());
      return { positional: [], named: { c: createConstRef(again, false) } };
    }

    if (attrs) swapAttrsBlock(args, attrs);

    // The usual `<X>` has no arguments to merge, and copying them is slow.
    if (!target.manager.prepareArgs && !args.named.length && !args.positional.length) {
      return standIn.recipe;
    }

    // As the VM applies a `(component)`: the invocation's own arguments win.
    args.named.merge(named);
    args.realloc(positional.length);
    args.positional.prepend(positional);

    return target.manager.prepareArgs?.(target.state, args) ?? args.capture();
  },

  create(owner, { recipe }, args, ...rest) {
    const isBare = args.blocks.length === 0;
    const target = isBare ? REINVOKER : recipe.target;
    expectInternals(isBare || !recipe.attrs || isSwapped(args));

    const state = target.manager.create?.(owner, target.state, args, ...rest);
    return { target, state, owner: recipe.owner ?? owner };
  },

  getDynamicLayout: ({ target, state, owner }, resolver) =>
    layoutOf(target, owner) ?? target.manager.getDynamicLayout?.(state, resolver) ?? null,

  getSelf: forward('getSelf'),
  getDestroyable: forward('getDestroyable'),
  getTagName: forward('getTagName'),
  didCreateElement: forward('didCreateElement'),
  didRenderLayout: forward('didRenderLayout'),
  didCreate: forward('didCreate'),
  update: forward('update'),
  didUpdateLayout: forward('didUpdateLayout'),
  didUpdate: forward('didUpdate'),
};

function forward(hook: InstanceHook): Hook<Instance> {
  return ({ target, state }, first, second) => target.manager[hook]?.(state, first, second);
}
