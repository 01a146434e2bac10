// Relies on: a manager with the `prepareArgs` capability sees an invocation's
// blocks, and a block can be yielded to later, from another component.

import { setComponentTemplate } from '@ember/component';
import { precompileTemplate } from '@ember/template-compilation';
import { setInternalComponentManager } from '@glimmer/manager';
import { TEMPLATE_ONLY_COMPONENT_MANAGER } from '@glimmer/runtime';

import { readAttrsBlock } from './attrs-block.ts';
import type { Manager } from './manager.ts';
import type { Block } from './recipe.ts';
import type { Args, Owner, Reference } from './references.ts';

type Compute = (named: Args['named'], attrs: Block | null, owner: Owner) => Reference;

/** Makes a component that only yields what `compute` makes of its invocation. */
export function defineYieldingComponent<Signature>(name: string, compute: Compute): Signature {
  const templateOnly: Manager = TEMPLATE_ONLY_COMPONENT_MANAGER;

  const manager: Manager = {
    getCapabilities: (state) => ({ ...templateOnly.getCapabilities(state), prepareArgs: true }),
    getDebugName: () => name,
    getSelf: (instance) => templateOnly.getSelf(instance),
    getDestroyable: () => null,

    prepareArgs(_state, args) {
      const value = compute(args.named.capture(), ...readAttrsBlock(args));
      return { positional: [], named: { value } };
    },
  };

  // SAFETY: `Signature` describes the component to Glint, whose markers exist only in types.
  return setComponentTemplate(
    precompileTemplate('{{yield @value}}', { strictMode: true }),
    setInternalComponentManager(manager, {}),
  ) as Signature;
}
