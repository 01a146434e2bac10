// Renders a stand-in, which is what our helpers return. There is no wrapper component. Ember passes
// an invocation's attributes and modifiers as a hidden block, and the manager swaps that for a
// block with the curried ones too. It also merges the curried arguments. Then it renders the
// target's own template, and passes every hook on to the target's manager.
//
// Relies on: the order of a manager's hooks (`prepareArgs`, `create`, then the
// layout), and that only a bare `{{x}}` is invoked without that hidden block.

import { CurriedValue } from '@glimmer/runtime';

import { isObject, NONE } from '../../basics/values.ts';
import type { Layers } from '../core/layers.ts';
import { COMPONENT, mergeArgs, NATIVE_LAYER } from '../core/curried-value.ts';
import { START_MERGING } from '../core/other-copies.ts';
import { createConstRef, type Args, type Owner } from '../core/references.ts';
import { invokingTemplate } from '../core/templates.ts';
import { attrsBlockOf, expectSwapped, swapAttrsBlock } from './attrs-block.ts';
import { INSTANCE_HOOKS, type Capabilities, type LiveArgs, type Manager } from './manager.ts';
import { takeNativeLayer, withNativeLayers } from './native-layers.ts';
import { layoutOf, type Target } from './target.ts';

/** What a `StandIn` holds: a component, and everything that has been curried onto it. */
export interface Contents {
  target: Target;
  /**
   * The owner at the place where it was first curried. With `null`, it belongs to whoever renders
   * it.
   */
  owner: Owner | null;
  layers: Layers;
}

/** The `beforeRender` of each layer that has one. */
type Watchers = readonly (() => void)[];

interface Instance {
  target: Target;
  /** What the target's own manager created. */
  state: unknown;
  owner: Owner;
  watchers: Watchers;
}

/**
 * The VM is given the target's own state, because other addons look for the component in it, as
 * ember-provide-consume-context does. What the stand-in needs besides is kept here, under that state.
 */
const INSTANCES = new WeakMap<object, Instance>();

/** What `prepareArgs` leaves for `create`, which the VM calls next. */
let nextWatchers: Watchers = NONE;

/** Every capability that some target may need. A hook that the target's manager lacks is skipped. */
const CAPABILITIES: Capabilities = {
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

export const standInManager: Manager<Contents, object> = {
  getCapabilities: () => CAPABILITIES,
  getDebugName,
  prepareArgs,

  create(owner, standIn, args, ...rest) {
    const target = isBare(args) ? REINVOKER : standIn.target;
    if (!isBare(args)) expectSwapped(args);

    const watchers = nextWatchers;
    nextWatchers = NONE;
    for (const watcher of watchers) watcher();

    const state = target.manager.create?.(owner, target.state, args, ...rest);

    // A manager may also create nothing, a string, or the same object each time.
    const key = isObject(state) && !INSTANCES.has(state) ? state : {};
    INSTANCES.set(key, { target, state, owner: standIn.owner ?? owner, watchers });
    return key;
  },

  update(key, dynamicScope) {
    const { target, state, watchers } = INSTANCES.get(key)!;
    for (const watcher of watchers) watcher();
    target.manager.update?.(state, dynamicScope);
  },

  getDynamicLayout(key, resolver) {
    const { target, state, owner } = INSTANCES.get(key)!;
    return layoutOf(target, owner) ?? target.manager.getDynamicLayout?.(state, resolver) ?? null;
  },
};

for (const hook of INSTANCE_HOOKS) {
  standInManager[hook] = (key, first, second) => {
    const { target, state } = INSTANCES.get(key)!;
    return target.manager[hook]?.(state, first, second);
  };
}

/** A bare `{{x}}` has no block to swap. So it renders this in the target's place, which invokes `<x />`. */
export const REINVOKER: Target = {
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

export function isBare(args: LiveArgs): boolean {
  return !args.blocks.length;
}

export function prepareArgs(standIn: Contents, args: LiveArgs): Args | null {
  const native = takeNativeLayer(args);

  if (isBare(args)) {
    // This is `(component x …args)`. Ember uses the innermost owner, so the `{}` is never used.
    const again = new CurriedValue(COMPONENT, standIn, {}, args.capture());
    if (native) Reflect.set(again, NATIVE_LAYER!, native);
    return { positional: [], named: { component: createConstRef(again, false) } };
  }

  const { target } = standIn;
  const layers = withNativeLayers(standIn.layers, native);
  const swapped = swapAttrsBlock(args, layers);
  let extra: Args | null = null;
  let watchers: Watchers = NONE;

  for (const layer of layers.list) {
    if (layer.kind !== 'arguments' && layer.kind !== 'block') continue;

    const own = layer.args();
    extra = mergeArgs(extra, own);
    if (own.beforeRender) watchers = watchers.concat(own.beforeRender);
  }

  // This is what the VM does for a `(component)`. The invocation's own arguments win.
  if (extra) {
    args.named.merge(extra.named);
    args.realloc(extra.positional.length);
    args.positional.prepend(extra.positional);
  }

  const prepared = target.manager.prepareArgs?.(target.state, args) ?? null;

  // If the target comes from another copy of this addon, it has just swapped in a block of its own,
  // which runs before ours. Merging has to start before that. Rules are always first in the list.
  if (layers.list[0]?.kind === 'rules' && attrsBlockOf(args)[0] !== swapped) {
    swapAttrsBlock(args, START_MERGING);
  }

  nextWatchers = watchers;
  return prepared;
}

export function getDebugName({ target }: Contents): string {
  return target.manager.getDebugName(target.state);
}
