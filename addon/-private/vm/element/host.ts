// Layers reach an element as a classic component's `attributeBindings` do: through a manager's
// `didCreateElement`. So they are hosted by a pretend component, which has no layout, and whose
// other hooks give its modifiers a place in each update and in the teardown.
//
// Relies on: the fields of a component instance, and the arguments of these hooks.

import type { Environment } from '@glimmer/interfaces';
import { capabilityFlagsFrom } from '@glimmer/manager';

import type { ElementParts, Layers } from '../../layer.ts';
import { NONE } from '../../values.ts';
import type { Write } from '../../write.ts';
import { liveAttributesOf } from '../attributes/live-attributes.ts';
import { ModifierList } from '../modifiers/modifier-list.ts';
import { startModifier, type Running } from '../modifiers/running.ts';
import { isTakenOver } from '../other-copies.ts';
import { canChange, itemsOf, type List, type Owner } from '../references.ts';
import { addModifiers, addWrite, checkOperations, type Operations } from './operations.ts';

/** Some consecutive layers, and the owner of their invocation. */
export interface Stretch {
  layers: Layers;
  start: number;
  end: number;
  owner: Owner;
}

/** All that is kept for one stretch on one element. */
class Host {
  /** The modifiers that are there for good, and the lists of those that come and go. */
  parts: readonly (Running | ModifierList)[] = NONE;

  constructor(
    /** Is let go once it has been applied, since it holds the invocation's scope. */
    public stretch: Stretch | null,
    readonly layers: Layers,
    readonly env: Environment,
  ) {}

  checkSize(): void {
    this.layers.checkSize(this.env.isInteractive);
  }
}

const manager = {
  create(_owner: Owner, stretch: Stretch, _args: null, env: Environment): Host {
    return new Host(stretch, stretch.layers, env);
  },

  didCreateElement(host: Host, element: Element, operations: Operations): void {
    const { layers, start, end, owner } = host.stretch!;
    host.stretch = null;
    checkOperations(operations);
    if (start === 0) host.checkSize();

    const open = new OpenElement(host, element, operations, owner);
    for (let index = start; index < end; index++) layers.list[index]!.applyTo?.(open);
  },

  update({ parts, env }: Host): void {
    for (const part of parts) part.update(env);
  },

  /** The VM destroys the modifiers that it installed. Those that came later belong to the host. */
  getDestroyable(host: Host): object | null {
    return host.parts.some(isList) ? host : null;
  },
};

function isList(part: unknown): boolean {
  return part instanceof ModifierList;
}

const WITH_UPDATES = capabilityFlagsFrom({ createInstance: true, updateHook: true });
const WITHOUT_UPDATES = capabilityFlagsFrom({ createInstance: true });

/** What the VM takes for a component instance. It keeps the host only if that has modifiers to update. */
export function hostInstance(stretch: Stretch): object {
  const { layers, start, end } = stretch;
  let capabilities = WITHOUT_UPDATES;

  for (let index = start; index < end; index++) {
    if (layers.list[index]!.countModifiers) capabilities = WITH_UPDATES;
  }

  const definition = { manager, state: stretch };
  return { definition, manager, capabilities, state: null, handle: null, table: null };
}

/** What a layer is given, while the element's opening tag is being rendered. */
export class OpenElement implements ElementParts {
  constructor(
    private readonly host: Host,
    readonly element: Element,
    readonly operations: Operations,
    private readonly owner: Owner,
  ) {}

  get isInteractive(): boolean {
    return this.host.env.isInteractive;
  }

  addAttributes(list: List<Write>): void {
    const { operations, element, host } = this;
    const writes = itemsOf(list);

    if (canChange(list) || writes.some(hasEvent) || isTakenOver(operations)) {
      const live = liveAttributesOf(operations, element);
      live.collect(operations);
      live.addWrites(list, host);
    } else {
      for (const write of writes) addWrite(operations, write, element);
    }
  }

  addModifiers(list: List<object>, ownOwner: Owner | null): void {
    const { host, element } = this;
    const owner = ownOwner ?? this.owner;
    const modifiers = itemsOf(list).map((value) => startModifier(value, element, owner));
    addModifiers(this.operations, host.env, modifiers);

    host.parts = host.parts.concat(
      canChange(list) ? new ModifierList(list, modifiers, { element, owner, host }) : modifiers,
    );
  }
}

function hasEvent({ event }: Write): boolean {
  return event !== undefined;
}
