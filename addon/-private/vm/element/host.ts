// Applies layers to an element.
//
// The VM hands an open element to only one hook: a component manager's `didCreateElement`, which is
// how a classic component applies its `attributeBindings`. So the layers are applied by a pretend
// component, the host. It renders nothing, and it updates and destroys the modifiers.
//
// Relies on: the fields of a component instance, and the arguments of these hooks.

import { isDevelopingApp, macroCondition } from '@embroider/macros';
import type { Environment } from '@glimmer/interfaces';
import { capabilityFlagsFrom } from '@glimmer/manager';

import { NONE } from '../../basics/values.ts';
import { addAttributes, addRules } from '../attributes/add.ts';
import type { Layers } from '../core/layers.ts';
import { notice } from '../core/notice.ts';
import {
  addModifiers,
  checkOperations,
  isInteractive,
  type Operations,
} from '../core/operations.ts';
import {
  canChange,
  createComputeRef,
  itemsOf,
  TRUE_REFERENCE,
  type List,
  type Owner,
  type Reference,
} from '../core/references.ts';
import { ModifierList } from '../modifiers/modifier-list.ts';
import { Modifier } from '../modifiers/modifier.ts';

/** Applies `layers.list[start]` up to, but not including, `layers.list[end]`. */
export class Host {
  /** The modifiers that are there for good, and the lists of those that come and go. */
  modifiers: readonly (Modifier | ModifierList)[] = NONE;

  constructor(
    private readonly layers: Layers,
    private readonly start: number,
    private readonly end: number,
    /**
     * The owner where the component is invoked. It is the fallback for a layer that has no owner.
     */
    private readonly owner: Owner,
    /** Before Ember 6.4 this is not known until the manager's `create` sets it. */
    public env: Environment,
  ) {}

  /** The record that the VM expects for a component. */
  instance(): object {
    const definition = { manager, state: this };
    return { definition, manager, capabilities: FLAGS, state: this, handle: null, table: null };
  }

  /**
   * A condition that is always true. The VM checks it again in each render, and that is when the
   * modifiers are updated. If it is constant, the VM keeps neither it nor the host.
   */
  updater(): Reference {
    const { modifiers, env } = this;
    // With only one modifier, the host need not be kept either.
    const subject = modifiers.length > 1 ? this : modifiers[0];
    return subject ? createComputeRef(updateAndPass.bind(subject, env)) : TRUE_REFERENCE;
  }

  update(env: Environment): void {
    for (const each of this.modifiers) each.update(env);
  }

  apply(element: Element, operations: Operations): void {
    const { layers, start, end } = this;
    // The layers may be split over several hosts, around the caller's own attributes. Only the
    // first host checks the limit on how many attributes and modifiers there are.
    if (start === 0) this.checkSize();

    // A takeover keeps its limit. In a browser that can be the layers, which many elements share.
    const limit = isInteractive(this.env) ? layers : this;

    for (let at = start; at < end; at++) {
      const layer = layers.list[at]!;

      if (layer.kind === 'attributes') {
        const lists = layer.writes();
        for (const list of lists) addAttributes(list, element, operations, limit);

        if (macroCondition(isDevelopingApp())) {
          if (layer.position === 'afterCaller')
            notice(layer.helper, { kind: 'locks', lists, element });
        }
      } else if (layer.kind === 'modifiers' && isInteractive(this.env)) {
        for (const list of layer.modifiers()) {
          this.addModifiers(list, layer.owner ?? this.owner, element, operations);
        }
      } else if (layer.kind === 'rules') {
        const list = layer.rules();
        addRules(list, element, operations);
        if (macroCondition(isDevelopingApp()))
          notice(layer.helper, { kind: 'rules', list, element });
      }
    }
  }

  checkSize(): void {
    this.layers.checkSize(isInteractive(this.env));
  }

  private addModifiers(
    list: List<object>,
    owner: Owner,
    element: Element,
    operations: Operations,
  ): void {
    const started = itemsOf(list).map((value) => new Modifier(value, element, owner));
    addModifiers(operations, this.env, started);

    this.modifiers = this.modifiers.concat(
      canChange(list) ? new ModifierList(list, started, element, owner, this) : started,
    );
  }
}

function updateAndPass(this: Pick<Host, 'update'>, env: Environment): true {
  this.update(env);
  return true;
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

const FLAGS = capabilityFlagsFrom({ createInstance: true });
