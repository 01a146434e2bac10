// The stand-in does not render its target. It takes the target's place, swaps
// the `attrs` block, and hands every hook on to the target's manager.
//
// Relies on: the order of a manager's hooks (`prepareArgs`, `create`, then the
// layout), and that every invocation but a bare `{{x}}` passes blocks.

import { CurriedValue, TEMPLATE_ONLY_COMPONENT_MANAGER } from '@glimmer/runtime';

import type { Layers } from '../../layer.ts';
import { COMPONENT, isObject, mergeArgs } from '../curried-value.ts';
import { expectInternals } from '../expect.ts';
import { createConstRef, type Args, type Owner } from '../references.ts';
import { invokingTemplate } from '../templates.ts';
import { expectSwapped, swapAttrsBlock } from './attrs-block.ts';
import type { Capabilities, Hook, InstanceHook, LiveArgs, Manager } from './manager.ts';
import { layoutOf, type Target } from './target.ts';

/** A component, and everything that has been curried onto it. */
export interface Curried {
  target: Target;
  /** Where it was first curried. With `null`, it belongs to whoever renders it. */
  owner: Owner | null;
  layers: Layers;
  /** What the VM renders. */
  definition: { compilable: object | null | undefined };
}

interface Instance {
  target: Target;
  /** What the target's own manager created. */
  state: unknown;
  owner: Owner;
  layers: Layers;
}

/**
 * The VM is given the target's own state, because other addons look for the component in it, as
 * ember-provide-consume-context does. What the stand-in needs besides is kept here, under that state.
 */
const INSTANCES = new WeakMap<object, Instance>();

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

export const standInManager: Manager<Curried, object> = {
  getCapabilities: () => CAPABILITIES,
  getDebugName,
  prepareArgs,

  create(owner, curried, args, ...rest) {
    const target = targetOf(curried, args);
    if (!isBare(args)) expectSwapped(args);

    const { layers } = curried;
    watch(layers);

    const state = target.manager.create?.(owner, target.state, args, ...rest);

    // A manager may also create nothing, a string, or the same object each time.
    const key = isObject(state) && !INSTANCES.has(state) ? state : {};
    INSTANCES.set(key, { target, state, owner: curried.owner ?? owner, layers });
    return key;
  },

  update(key, dynamicScope) {
    const { target, state, layers } = INSTANCES.get(key)!;
    watch(layers);
    target.manager.update?.(state, dynamicScope);
  },

  getDynamicLayout(key, resolver) {
    const { target, state, owner } = INSTANCES.get(key)!;
    return layoutOf(target, owner) ?? target.manager.getDynamicLayout?.(state, resolver) ?? null;
  },

  getSelf: forward('getSelf'),
  getDestroyable: forward('getDestroyable'),
  getTagName: forward('getTagName'),
  didCreateElement: forward('didCreateElement'),
  didRenderLayout: forward('didRenderLayout'),
  didCreate: forward('didCreate'),
  didUpdateLayout: forward('didUpdateLayout'),
  didUpdate: forward('didUpdate'),
};

export const PLAIN_CAPABILITIES: Capabilities = { prepareArgs: true };

/** Spares a template-only target the lifecycle hooks, which cost memory and time in each update. */
export const plainManager: Manager<Curried> = {
  getCapabilities: () => PLAIN_CAPABILITIES,
  getDebugName,
  getSelf: () => TEMPLATE_ONLY_COMPONENT_MANAGER.getSelf(),
  getDestroyable: () => null,

  prepareArgs(curried, args) {
    // The VM reads this next, before anything else can invoke the stand-in.
    curried.definition.compilable = layoutOf(targetOf(curried, args), curried.owner!);
    return prepareArgs(curried, args);
  },

  // The VM asks for this only if it has not called `prepareArgs`.
  getDynamicLayout() {
    expectInternals(false);
  },
};

/** Takes the target's place in a bare `{{x}}`, and invokes it again with a block to swap. */
const REINVOKER: Target = {
  template: invokingTemplate(),
  state: {},
  manager: {
    getCapabilities: () => ({}),
    getDebugName: () => '',
    // A classic component sends its actions to its caller's `this`, so that is passed on.
    create: (_owner, _state, _args, _env, _dynamicScope, caller) => ({ caller }),
    // SAFETY: this is what `create` made.
    getSelf: (state) => (state as { caller: unknown }).caller,
    getDestroyable: () => null,
  },
};

function isBare(args: LiveArgs): boolean {
  return args.blocks.length === 0;
}

function targetOf({ target }: Curried, args: LiveArgs): Target {
  return isBare(args) ? REINVOKER : target;
}

function prepareArgs(curried: Curried, args: LiveArgs): Args | null {
  if (isBare(args)) {
    // As `(component curried …args)`. Its owner is unused, because the innermost one counts.
    const again = new CurriedValue(COMPONENT, curried, {}, args.capture());
    return { positional: [], named: { component: createConstRef(again, false) } };
  }

  const { target, layers } = curried;
  const swapped = swapAttrsBlock(args, layers);

  let extra: Args | null = null;
  for (const layer of layers.list) extra = mergeArgs(extra, layer.args?.() ?? null);

  // As the VM applies a `(component)`: the invocation's own arguments win.
  if (extra) {
    args.named.merge(extra.named);
    args.realloc(extra.positional.length);
    args.positional.prepend(extra.positional);
  }

  const prepared = target.manager.prepareArgs?.(target.state, args) ?? null;

  // The last swap runs first, and the target may be a stand-in that has just made one of its own.
  const prelude = layers.list[0]?.prelude;
  if (prelude && args.blocks.get('attrs')?.[0] !== swapped) swapAttrsBlock(args, prelude);

  return prepared;
}

function watch(layers: Layers): void {
  for (const layer of layers.list) layer.watch?.();
}

function getDebugName({ target }: Curried): string {
  return target.manager.getDebugName(target.state);
}

function forward(hook: InstanceHook): Hook<object> {
  return (key, first, second) => {
    const { target, state } = INSTANCES.get(key)!;
    return target.manager[hook]?.(state, first, second);
  };
}
