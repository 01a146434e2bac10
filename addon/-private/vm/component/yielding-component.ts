// A helper cannot receive attributes, but a component can: Ember passes them as a hidden block,
// which `...attributes` yields to. This is how `<Curried>` captures that block.
//
// Relies on: a manager with the `prepareArgs` capability sees an invocation's
// blocks, and a block can be yielded to later, from another component. A block's symbol table lists
// its `parameters`.

import { setComponentTemplate } from '@ember/component';
import { precompileTemplate } from '@ember/template-compilation';
import { setInternalComponentManager } from '@glimmer/manager';
import { UNDEFINED_REFERENCE } from '@glimmer/reference';

import type { Args, Block, Reference } from '../core/references.ts';
import { attrsBlockOf } from './attrs-block.ts';
import type { Manager } from './manager.ts';

/** `block` is the one that is yielded to, if there is one. */
type Compute = (named: Args['named'], attrs: Block, block: Block | null) => Reference;

/** Makes a component that only yields one value, which `compute` makes from its arguments and attributes. */
export function defineYieldingComponent<Signature>(name: string, compute: Compute): Signature {
  const manager: Manager = {
    getCapabilities: () => ({ prepareArgs: true }),
    getDebugName: () => name,
    getSelf: () => UNDEFINED_REFERENCE,
    getDestroyable: () => null,

    prepareArgs: (_state, args) => ({
      positional: [],
      named: {
        value: compute(args.named.capture(), attrsBlockOf(args), args.blocks.get('default')),
      },
    }),
  };

  // SAFETY: `Signature` describes the component to Glint, and has no counterpart at run time.
  return setComponentTemplate(
    precompileTemplate('{{yield @value}}', { strictMode: true }),
    setInternalComponentManager(manager, {}),
  ) as Signature;
}
