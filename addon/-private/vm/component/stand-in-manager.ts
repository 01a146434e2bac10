// Renders a stand-in, which is what our helpers return. There is no wrapper component: after
// prepare-args.ts has added what was curried, this renders the target's own template, and passes
// every hook on to the target's manager.
//
// Relies on: the order of a manager's hooks (`prepareArgs`, `create`, then the layout), and the
// arguments of `create`.

import { isObject } from '../../basics/values.ts';
import type { Owner } from '../core/references.ts';
import { expectSwapped } from './attrs-block.ts';
import { getDebugName, type Contents } from './contents.ts';
import type { Capabilities, Hook, InstanceHooks, Manager } from './manager.ts';
import { isBare, prepareArgs } from './prepare-args.ts';
import { REINVOKER } from './reinvoker.ts';
import { layoutOf, type Target } from './target.ts';

interface Instance {
  target: Target;
  /** What the target's own manager created. */
  state: unknown;
  owner: Owner;
}

/**
 * The VM is given the target's own state, because other addons look for the component in it, as
 * ember-provide-consume-context does. What the stand-in needs besides is kept here, under that state.
 */
const INSTANCES = new WeakMap<object, Instance>();

/** Every capability that some target may need. A hook that the target's manager lacks is skipped. */
export const STAND_IN_CAPABILITIES: Capabilities = {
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
  getCapabilities: () => STAND_IN_CAPABILITIES,
  getDebugName,
  prepareArgs,

  create(invokingOwner, standIn, args, env, dynamicScope, caller) {
    const target = isBare(args) ? REINVOKER : standIn.target;
    if (!isBare(args)) expectSwapped(args);

    // The VM knows nothing of a saved invocation, so its own answers to these would be wrong.
    const owner = standIn.invocation?.owner ?? invokingOwner;
    const hasBlock = args.blocks.has('default');

    const { manager, state: definition } = target;
    const state = manager.create?.(owner, definition, args, env, dynamicScope, caller, hasBlock);

    // A manager may also create nothing, a string, or the same object each time.
    const key = isObject(state) && !INSTANCES.has(state) ? state : {};
    INSTANCES.set(key, { target, state, owner: standIn.owner ?? owner });
    return key;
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
  update: forward('update'),
  didUpdateLayout: forward('didUpdateLayout'),
  didUpdate: forward('didUpdate'),
};

function forward(hook: keyof InstanceHooks<object>): Hook<object> {
  return (key, first, second) => {
    const { target, state } = INSTANCES.get(key)!;
    return target.manager[hook]?.(state, first, second);
  };
}
