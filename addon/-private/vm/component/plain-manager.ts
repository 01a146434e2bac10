// Renders a stand-in whose target is template-only. It has no lifecycle hooks, which would cost
// memory and time in each row of a list.
//
// Relies on: the VM asks for the layout right after `prepareArgs`, and then compiles it.

import { NULL_REFERENCE } from '@glimmer/reference';

import { expectInternals } from '../core/expect.ts';
import type { Layout } from '../core/templates.ts';
import { attrsBlockOf } from './attrs-block.ts';
import { getDebugName, type Contents } from './contents.ts';
import type { Capabilities, Manager } from './manager.ts';
import { isBare, prepareArgs } from './prepare-args.ts';
import { reinvokerLayout } from './reinvoker.ts';
import { layoutOf } from './target.ts';

/**
 * What `prepareArgs` leaves for `getDynamicLayout`, or `null` for a bare `{{x}}`. With no instance,
 * the VM gives the two hooks nothing in common to keep it in.
 */
let nextLayout: Layout | null = usedLayout('');

export const PLAIN_CAPABILITIES: Capabilities = { prepareArgs: true, dynamicLayout: true };

export const plainManager: Manager<Contents> = {
  getCapabilities: () => PLAIN_CAPABILITIES,
  getDebugName,
  getSelf: () => NULL_REFERENCE,
  getDestroyable: () => null,

  prepareArgs(standIn, args) {
    const { target, owner } = standIn;
    const prepared = prepareArgs(standIn, args);
    nextLayout = isBare(args) ? null : layoutOf(target, owner ?? attrsBlockOf(args)[1].owner)!;
    return prepared;
  },

  getDynamicLayout(_state, resolver) {
    const layout = nextLayout ?? reinvokerLayout(resolver);
    nextLayout = usedLayout(layout.moduleName);
    return layout;
  },
};

/**
 * Takes the place of a layout that the VM has had, which would keep its app alive. The Inspector
 * asks a second time, but only for the name.
 */
function usedLayout(moduleName: string): Layout {
  return { moduleName, compile: refuseToCompile };
}

/** The VM has skipped `prepareArgs`, so our attributes would be missing. */
function refuseToCompile(): void {
  expectInternals(false);
}
