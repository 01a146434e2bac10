import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from '../errors.ts';
import type { ElementParts, Layer } from '../layer.ts';
import { NONE } from '../values.ts';
import { isObject } from '../vm/curried-value.ts';
import {
  createComputeRef,
  getProp,
  isConstRef,
  valueForRef,
  type Args,
  type Owner,
  type Reference,
} from '../vm/references.ts';
import { assertModifier } from '../warnings/assertions.ts';

const HELPER = '(with-modifiers)';

export class ModifiersLayer implements Layer {
  readonly helper = HELPER;
  /** The modifiers, once the inputs have proved never to change. */
  private fixed: object[] | undefined;

  constructor(
    private inputs: readonly Reference[],
    named: Args['named'],
    readonly owner: Owner | null,
  ) {
    if (macroCondition(isDevelopingApp())) {
      for (const name in named) {
        refuse(HELPER, 'no named arguments (give them to the modifier, with (modifier …))', name);
      }
    }
  }

  applyTo(element: ElementParts): void {
    if (!element.isInteractive) return;

    // Lets go of the references, since each row of a list may have its own.
    if (!this.fixed && this.owner && this.inputs.every(isFixed)) {
      this.fixed = this.modifiers();
      this.inputs = NONE;
    }

    element.addModifiers(this.fixed ?? createComputeRef(() => this.modifiers()), this.owner);
  }

  countModifiers(): number {
    return this.modifiers().length;
  }

  check(): void {
    this.modifiers();
  }

  adoptedBy(owner: Owner): Layer {
    return new ModifiersLayer(this.inputs, {}, owner);
  }

  private modifiers(): object[] {
    return this.fixed ?? modifiersAmong(this.inputs.map(valueForRef), HELPER);
  }
}

/** An array stands for its items, and what is falsy is skipped. */
export function modifiersAmong(inputs: unknown[], helper: string): object[] {
  const values = inputs.some(Array.isArray) ? inputs.flatMap(followItems) : inputs;

  if (macroCondition(isDevelopingApp())) {
    for (const value of values) assertModifier(helper, value);
  }

  return values.every(isObject) ? values : values.filter(isObject);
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
