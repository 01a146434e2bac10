import type { ElementParts, Layer } from '../layer.ts';
import { Spread } from '../spread.ts';
import { assertHandler, type Handler } from '../values.ts';
import { Listener } from '../vm/modifiers/listener.ts';
import { itemsOf, valueForRef, type Args, type Reference } from '../vm/references.ts';

const HELPER = '(with-listeners)';

export class ListenersLayer implements Layer {
  readonly helper = HELPER;
  /** Ember installs a wrapper's modifiers after those that its `...attributes` brings. */
  readonly isLate = true;
  private readonly spreads: readonly Spread<Listener>[];
  private readonly named: Listener[];

  constructor(objects: Reference[], named: Args['named']) {
    this.spreads = Spread.all(objects, HELPER, listenerFor);
    this.named = Object.keys(named).map((event) => listenerFor(event, named[event]!));
  }

  applyTo(element: ElementParts): void {
    for (const spread of this.spreads) element.addModifiers(spread.entries(), null);
    element.addModifiers(this.named, null);
  }

  size(): number {
    return this.spreads.reduce((size, spread) => size + spread.keys().length, this.named.length);
  }

  check(): void {
    for (const spread of this.spreads) itemsOf(spread.entries()).forEach(readHandler);
  }
}

function listenerFor(event: string, handler: Reference): Listener {
  return new Listener(event, handler, readHandler);
}

function readHandler({ event, handler }: Listener): Handler | null {
  const value = valueForRef(handler);
  assertHandler(value, HELPER, event);
  return value || null;
}
