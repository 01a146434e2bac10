// Relies on: the hooks of an internal component manager, as listed here.

import type { InternalComponentCapabilities } from '@glimmer/interfaces/lib/managers/internal/component';
import type { VMArgumentsImpl } from '@glimmer/runtime/lib/vm/arguments';

import type { Args, Owner, Reference } from './references.ts';

export type Capabilities = InternalComponentCapabilities;

/** A view of the VM's stack, valid only while a hook runs. */
export type LiveArgs = VMArgumentsImpl;

/** The optional hooks whose further arguments and results mean nothing to us. */
export type InstanceHook =
  | 'getTagName'
  | 'didCreateElement'
  | 'didRenderLayout'
  | 'didCreate'
  | 'update'
  | 'didUpdateLayout'
  | 'didUpdate';

export interface Manager<Definition = object, Instance = unknown> extends Partial<
  Record<InstanceHook, (instance: Instance, ...rest: unknown[]) => unknown>
> {
  getCapabilities(definition: Definition): Capabilities;
  getDebugName(definition: Definition): string;
  getSelf(instance: Instance): Reference;
  getDestroyable(instance: Instance): object | null;
  prepareArgs?(definition: Definition, args: LiveArgs): Args | null;
  create?(owner: Owner, definition: Definition, args: LiveArgs, ...rest: unknown[]): Instance;
  getDynamicLayout?(instance: Instance, resolver: unknown): object | null;
}
