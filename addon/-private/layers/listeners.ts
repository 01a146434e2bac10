import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse, type Helper } from '../basics/errors.ts';
import { assertHandler } from '../basics/values.ts';
import { Spread } from '../objects/spread.ts';
import { isModifier } from '../vm/core/curried-value.ts';
import type { ModifierLayer } from '../vm/core/layer.ts';
import {
  createComputeRef,
  itemsOf,
  valueForRef,
  type Args,
  type List,
  type Owner,
  type Reference,
} from '../vm/core/references.ts';
import { Listener } from '../vm/modifiers/listener.ts';
import { about } from '../warnings/calls.ts';
import { modifiersAmong } from './modifiers.ts';

/**
 * Listeners and modifiers that are installed after those written where the component is invoked, as
 * in the wrapper `<Inner {{on …}} ...attributes />`.
 */
export class ListenersLayer implements ModifierLayer {
  readonly kind = 'modifiers';
  readonly position = 'afterCaller';
  /** Each input holds handlers or modifiers, and may switch between the two at run time. */
  private readonly inputs: readonly Spread<Listener>[];
  private readonly named: Listener[];

  constructor(
    readonly helper: Helper,
    inputs: Reference[],
    named: Args['named'],
    readonly owner: Owner | null,
  ) {
    this.inputs = Spread.all(inputs, helper);
    this.named = Object.keys(named).map((event) => listenerOf(event, named[event]!, helper));
  }

  modifiers(): List<object>[] {
    return [...this.inputs.map(listOf), this.named];
  }

  count(): number {
    let count = this.named.length;
    for (const input of this.inputs) count += (modifiersIn(input) ?? input.keys()).length;
    return count;
  }

  check(): void {
    for (const input of this.inputs) {
      if (modifiersIn(input)) continue;
      for (const event of input.keys())
        assertHandler(input.storedValue(event), input.helper, event);
    }
  }

  /** A layer with no owner comes from JavaScript, which has no named arguments. */
  withOwner(owner: Owner): ModifierLayer {
    const inputs = this.inputs.map(({ object }) => object);
    return new ListenersLayer(this.helper, inputs, {}, owner);
  }
}

function listOf(input: Spread<Listener>): List<object> {
  // An object with fixed keys always holds handlers.
  if (input.fixedValues) return input.entries(listenerForKey);

  let listeners: List<Listener> | undefined;

  return createComputeRef(() => {
    const modifiers = modifiersIn(input);
    if (modifiers) return modifiers;

    listeners ??= input.entries(listenerForKey);
    return itemsOf(listeners);
  });
}

/** Gives `null` if the input is an object of handlers. */
function modifiersIn(input: Spread<Listener>): object[] | null {
  if (input.fixedValues) return null;

  const { object, helper } = input;
  const value = valueForRef(object);
  if (!value || Array.isArray(value) || isModifier(value)) return modifiersAmong([object], helper);

  if (typeof value !== 'object') {
    refuse(helper, 'an object of handlers, modifiers or nothing', value);
  }

  return null;
}

function listenerForKey(event: string, input: Spread<Listener>): Listener {
  return listenerOf(event, input.refFor(event), input.helper);
}

function listenerOf(event: string, handler: Reference, helper: Helper): Listener {
  if (macroCondition(isDevelopingApp())) helper = about(helper, handler, event);
  return new Listener(event, handler, helper);
}
