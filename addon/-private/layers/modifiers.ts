import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse, type Helper } from '../basics/errors.ts';
import { isObject, NONE } from '../basics/values.ts';
import type { ModifierLayer } from '../vm/core/layer.ts';
import {
  createComputeRef,
  getProp,
  isConstRef,
  valueForRef,
  type Args,
  type List,
  type Owner,
  type Reference,
} from '../vm/core/references.ts';
import { assertModifier } from '../warnings/assertions.ts';
import { about } from '../warnings/calls.ts';

/** Modifiers that are installed before those written where the component is invoked. */
export class ModifiersLayer implements ModifierLayer {
  readonly kind = 'modifiers';
  readonly position = 'beforeCaller';
  /** Takes the place of `inputs`, once it is known that they will always give these modifiers. */
  private fixed: object[] | undefined;

  constructor(
    readonly helper: Helper,
    private inputs: readonly Reference[],
    named: Args['named'],
    readonly owner: Owner | null,
  ) {
    if (macroCondition(isDevelopingApp())) {
      for (const name in named) {
        refuse(helper, 'no named arguments (give them to the modifier, with (modifier …))', name);
      }
    }
  }

  modifiers(): List<object>[] {
    // Dropping the references saves memory where each row of a long list has a layer of its own.
    if (!this.fixed && this.inputs.every(isFixed)) {
      this.fixed = this.current();
      this.inputs = NONE;
    }

    return [this.fixed ?? createComputeRef(() => this.current())];
  }

  count(): number {
    return this.current().length;
  }

  check(): void {
    this.current();
  }

  withOwner(owner: Owner): ModifierLayer {
    const layer = new ModifiersLayer(this.helper, this.inputs, {}, owner);
    layer.fixed = this.fixed;
    return layer;
  }

  private current(): object[] {
    return this.fixed ?? modifiersAmong(this.inputs, this.helper);
  }
}

/** Flattens the arrays among the inputs, and skips what is falsy. */
export function modifiersAmong(inputs: readonly Reference[], helper: Helper): object[] {
  const given = inputs.map(valueForRef);
  const values = given.some(Array.isArray) ? given.flatMap(followItems) : given;

  if (macroCondition(isDevelopingApp())) {
    given.forEach((input, at) => {
      for (const value of [input].flat()) assertModifier(about(helper, inputs[at]), value);
    });
  }

  return values.every(isObject) ? values : values.filter(isObject);
}

/**
 * True if the input always gives the same modifier, even though that modifier's arguments may
 * change. An array does not count, because its items can change.
 */
function isFixed(input: Reference): boolean {
  const value = valueForRef(input);
  return isConstRef(input) && !Array.isArray(value);
}

function followItems(value: unknown): unknown {
  // An Ember array announces its changes on this key.
  if (Array.isArray(value)) getProp(value, '[]');
  return value;
}
