// Renders a stand-in whose target is template-only. It has no lifecycle hooks, which would cost
// memory and time in each row of a list.
//
// Relies on: the VM asks for the layout right after `prepareArgs`.

import { NULL_REFERENCE } from '@glimmer/reference';

import { expectInternals } from '../core/expect.ts';
import { attrsBlockOf } from './attrs-block.ts';
import type { Manager } from './manager.ts';
import { getDebugName, isBare, prepareArgs, REINVOKER, type Contents } from './stand-in-manager.ts';
import { layoutOf } from './target.ts';

/** What `prepareArgs` leaves for `getDynamicLayout`. It is `null` for a bare `{{x}}`. */
let nextLayout: { moduleName: string } | null | undefined;

export const plainManager: Manager<Contents> = {
  getCapabilities: () => ({ prepareArgs: true, dynamicLayout: true }),
  getDebugName,
  getSelf: () => NULL_REFERENCE,
  getDestroyable: () => null,

  prepareArgs(standIn, args) {
    const { target, owner } = standIn;
    const prepared = prepareArgs(standIn, args);
    nextLayout = isBare(args) ? null : layoutOf(target, owner ?? attrsBlockOf(args)[1].owner);
    return prepared;
  },

  getDynamicLayout(_state, resolver) {
    // If the VM had skipped `prepareArgs`, our attributes would be missing.
    expectInternals(nextLayout !== undefined);

    // Each renderer needs its own copy of a template, so its resolver can stand in for the owner.
    const layout = nextLayout ?? layoutOf(REINVOKER, resolver)!;

    // The layout would keep its app alive. Only the Inspector asks again, and only for the name.
    nextLayout = { moduleName: layout.moduleName };
    return layout;
  },
};
