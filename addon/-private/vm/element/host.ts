// Applies layers to an element.
//
// The VM hands an open element to only one hook: a component manager's `didCreateElement`, which is
// how a classic component applies its `attributeBindings`. So the layers are applied by a pretend
// component, the host. It renders nothing, and its other hooks update and destroy the modifiers.
//
// Relies on: the fields of a component instance, and the arguments of these hooks.

import type { Environment } from '@glimmer/interfaces';
import { capabilityFlagsFrom } from '@glimmer/manager';

import { NONE } from '../../basics/values.ts';
import { addAttributes, addRules } from '../attributes/add.ts';
import type { Layer } from '../core/layer.ts';
import type { Layers } from '../core/layers.ts';
import { addModifiers, checkOperations, type Operations } from '../core/operations.ts';
import { canChange, itemsOf, type List, type Owner } from '../core/references.ts';
import { ModifierList, startModifier } from '../modifiers/modifier-list.ts';
import type { RunningModifier } from '../modifiers/modifier.ts';

/** Applies `layers.list[start]` up to, but not including, `layers.list[end]`. */
class Host {
  /** The manager's `create` sets this, before anything uses it. */
  env!: Environment;
  /** The modifiers that are there for good, and the lists of those that come and go. */
  modifiers: readonly (RunningModifier | ModifierList)[] = NONE;

  constructor(
    private readonly layers: Layers,
    private readonly start: number,
    private readonly end: number,
    /**
     * The owner where the component is invoked. It is the fallback for a layer that has no owner.
     */
    private readonly owner: Owner,
  ) {}

  apply(element: Element, operations: Operations): void {
    const { layers, start, end } = this;
    // The layers may be split over several hosts, around the caller's own attributes. Only the
    // first host checks the limit on how many attributes and modifiers there are.
    if (start === 0) this.checkSize();

    for (let at = start; at < end; at++) this.applyLayer(layers.list[at]!, element, operations);
  }

  checkSize(): void {
    this.layers.checkSize(this.env.isInteractive);
  }

  private applyLayer(layer: Layer, element: Element, operations: Operations): void {
    if (layer.kind === 'attributes') {
      for (const list of layer.writes()) addAttributes(list, element, operations, this);
    } else if (layer.kind === 'modifiers' && this.env.isInteractive) {
      for (const list of layer.modifiers()) {
        this.addModifiers(list, layer.owner ?? this.owner, element, operations);
      }
    } else if (layer.kind === 'rules') {
      addRules(layer.rules(), element, operations);
    }
  }

  private addModifiers(
    list: List<object>,
    owner: Owner,
    element: Element,
    operations: Operations,
  ): void {
    const started = itemsOf(list).map((value) => startModifier(value, element, owner));
    addModifiers(operations, this.env, started);

    this.modifiers = this.modifiers.concat(
      canChange(list) ? new ModifierList(list, started, { element, owner, host: this }) : started,
    );
  }
}

const manager = {
  create(_owner: Owner, host: Host, _args: null, env: Environment): Host {
    host.env = env;
    return host;
  },

  didCreateElement(host: Host, element: Element, operations: Operations): void {
    checkOperations(operations);
    host.apply(element, operations);
  },

  update({ modifiers, env }: Host): void {
    for (const each of modifiers) each.update(env);
  },

  /**
   * The VM destroys the modifiers of the first render. Those that come later are destroyed with the
   * host.
   */
  getDestroyable(host: Host): object | null {
    return host.modifiers.some(isList) ? host : null;
  },
};

function isList(value: unknown): boolean {
  return value instanceof ModifierList;
}

const WITH_UPDATES = capabilityFlagsFrom({ createInstance: true, updateHook: true });
const WITHOUT_UPDATES = capabilityFlagsFrom({ createInstance: true });

/**
 * Makes a host, inside the record that the VM expects for a component that it is about to create.
 */
export function hostInstance(layers: Layers, start: number, end: number, owner: Owner): object {
  // Without the update hook, the VM does not keep the host, which saves memory.
  let capabilities = WITHOUT_UPDATES;

  for (let at = start; at < end; at++) {
    if (layers.list[at]!.kind === 'modifiers') capabilities = WITH_UPDATES;
  }

  const definition = { manager, state: new Host(layers, start, end, owner) };
  return { definition, manager, capabilities, state: null, handle: null, table: null };
}
