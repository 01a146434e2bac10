import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from '../errors.ts';
import type { ElementParts, Layer } from '../layer.ts';
import { NONE } from '../values.ts';
import { isModifier, isObject } from '../vm/curried-value.ts';
import {
  createComputeRef,
  getProp,
  isConstRef,
  valueForRef,
  type Args,
  type Owner,
  type Reference,
} from '../vm/references.ts';

const HELPER = '(with-modifiers)';

export class ModifiersLayer implements Layer {
  readonly helper = HELPER;
  /** The values of the inputs, once they have proved never to change. */
  private fixed: unknown[] | undefined;

  constructor(
    private inputs: readonly Reference[],
    named: Args['named'],
    private readonly owner: Owner | null,
  ) {
    if (macroCondition(isDevelopingApp())) {
      for (const name in named) {
        refuse(HELPER, 'no named arguments (give them to the modifier, with (modifier …))', name);
      }
    }
  }

  applyTo(element: ElementParts): void {
    // Lets go of the references, since each row of a list may have its own.
    if (!this.fixed && this.owner && this.inputs.every(isFixed)) {
      this.fixed = this.values();
      this.inputs = NONE;
    }

    const list = this.fixed ? this.modifiers() : createComputeRef(() => this.modifiers());
    element.addModifiers(list, this.owner);
  }

  size(): number {
    return this.values().length;
  }

  check(): void {
    this.modifiers();
  }

  adoptedBy(owner: Owner): Layer {
    return this.owner ? this : new ModifiersLayer(this.inputs, {}, owner);
  }

  private modifiers(): object[] {
    const values = this.values();
    if (macroCondition(isDevelopingApp())) values.forEach(assertModifier);
    return values.filter(isObject);
  }

  /** An array stands for its items. */
  private values(): unknown[] {
    if (this.fixed) return this.fixed;

    const values = this.inputs.map(valueForRef);
    return values.some(Array.isArray) ? values.flatMap(followItems) : values;
  }
}

/** The usual `(modifier on …)` is: only its arguments can change. */
function isFixed(input: Reference): boolean {
  const value = valueForRef(input);
  return isConstRef(input) && !Array.isArray(value);
}

function followItems(value: unknown): unknown {
  // An Ember array announces its changes on this key.
  if (Array.isArray(value)) getProp(value, '[]');
  return value;
}

function assertModifier(value: unknown): void {
  if (value && !isModifier(value)) {
    refuse(HELPER, 'modifiers, such as (modifier on "click" this.save), or falsy values', value);
  }
}
