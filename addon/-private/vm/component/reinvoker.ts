// A component whose whole template is `<@component />`. A stand-in renders it when it cannot render
// its target directly.
//
// Relies on: `create` is given the `this` of the invoking template as its sixth argument.

import { invokingTemplate, type Layout } from '../core/templates.ts';
import { layoutOf, type Target } from './target.ts';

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

/** Each renderer needs its own copy of a template, so its resolver can stand in for the owner. */
export function reinvokerLayout(resolver: object): Layout {
  return layoutOf(REINVOKER, resolver)!;
}
