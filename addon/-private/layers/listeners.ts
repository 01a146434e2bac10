import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from '../errors.ts';
import type { ElementParts, Layer } from '../layer.ts';
import { Spread } from '../spread.ts';
import { assertHandler, type Handler } from '../values.ts';
import { isModifier } from '../vm/curried-value.ts';
import { Listener } from '../vm/modifiers/listener.ts';
import {
  createComputeRef,
  itemsOf,
  valueForRef,
  type Args,
  type List,
  type Owner,
  type Reference,
} from '../vm/references.ts';
import { warnOfEvent } from '../warnings/names.ts';
import { modifiersAmong } from './modifiers.ts';

const HELPER = '(with-listeners)';

export class ListenersLayer implements Layer {
  readonly helper = HELPER;
  /** Ember installs a wrapper's modifiers after those that its `...attributes` brings. */
  readonly isLate = true;
  /** Each is an object of handlers, or modifiers. Which, can change. */
  private readonly inputs: readonly Spread<Listener>[];
  private readonly named: Listener[];

  constructor(
    inputs: Reference[],
    named: Args['named'],
    readonly owner: Owner | null,
  ) {
    this.inputs = Spread.all(inputs, HELPER);
    this.named = Object.keys(named).map((event) => listenerOf(event, named[event]!));
  }

  applyTo(element: ElementParts): void {
    if (!element.isInteractive) return;

    for (const input of this.inputs) element.addModifiers(listOf(input), this.owner);
    element.addModifiers(this.named, this.owner);
  }

  countModifiers(): number {
    let count = this.named.length;
    for (const input of this.inputs) count += (modifiersOf(input) ?? input.keys()).length;
    return count;
  }

  check(): void {
    for (const input of this.inputs) {
      if (!modifiersOf(input)) itemsOf(input.entries(listenerFor)).forEach(readHandler);
    }
  }

  /** Only a call from JavaScript has no owner, and that has no named arguments. */
  adoptedBy(owner: Owner): Layer {
    const inputs = this.inputs.map(({ object }) => object);
    return new ListenersLayer(inputs, {}, owner);
  }
}

function listOf(input: Spread<Listener>): List<object> {
  if (input.given) return input.entries(listenerFor);

  let listeners: List<Listener> | undefined;
  return createComputeRef(
    () => modifiersOf(input) ?? itemsOf((listeners ??= input.entries(listenerFor))),
  );
}

/** `null` if the input is to be spread. */
function modifiersOf(input: Spread<Listener>): object[] | null {
  if (input.given) return null;

  const value = valueForRef(input.object);
  if (!value || Array.isArray(value) || isModifier(value)) return modifiersAmong([value], HELPER);

  if (typeof value !== 'object') {
    refuse(HELPER, 'an object of handlers, modifiers or nothing', value);
  }

  return null;
}

function listenerFor(event: string, input: Spread<Listener>): Listener {
  return listenerOf(event, input.refFor(event));
}

function listenerOf(event: string, handler: Reference): Listener {
  if (macroCondition(isDevelopingApp())) warnOfEvent(HELPER, event);
  return new Listener(event, handler, readHandler);
}

function readHandler({ event, handler }: Listener): Handler | null {
  const value = valueForRef(handler);
  assertHandler(value, HELPER, event);
  return value || null;
}
