import { refuse } from '../errors.ts';
import { keysOf } from '../keys.ts';
import type { Layer } from '../layer.ts';
import {
  createComputeRef,
  isConstRef,
  propertyRef,
  Signal,
  untrack,
  valueForRef,
  type Args,
  type Reference,
} from '../vm/references.ts';

const HELPER = '(with-arguments)';

export class ArgumentsLayer implements Layer {
  readonly helper = HELPER;
  /** For each name, which object it was last seen in. */
  private places = new Map<string, Signal<number>>();

  constructor(
    private readonly objects: Reference[],
    private readonly named: Args['named'],
  ) {}

  /** Ember fixes the names of a component's arguments when it creates it. */
  shape(): string {
    const holders = this.holders();
    if (this.objects.length > 1) this.announceMoves(holders);
    return JSON.stringify([...holders.keys()].sort());
  }

  args(): Args {
    const named: Args['named'] = {};
    for (const name of this.holders().keys()) named[name] = this.refFor(name);

    return { positional: [], named: Object.assign(named, this.named) };
  }

  /** For each name, the index of the last object that has it. */
  private holders(): Map<string, number> {
    const holders = new Map<string, number>();

    this.objects.forEach((object, index) => {
      for (const name of keysOf(object, HELPER)) holders.set(checkName(name), index);
    });

    return holders;
  }

  private announceMoves(holders: Map<string, number>): void {
    const places = new Map<string, Signal<number>>();

    for (const [name, index] of holders) {
      const place = this.places.get(name) ?? new Signal(index);
      place.set(index);
      places.set(name, place);
    }

    this.places = places;
  }

  private refFor(name: string): Reference {
    const { objects } = this;

    // With one object, it can be written to.
    if (objects.length === 1) return propertyRef(objects[0]!, name);

    // Ember writes `value={{@value}}` again, over typed text, whenever anything that the argument
    // read has changed. So this follows which object has the name, and not the other objects.
    return createComputeRef(() => {
      this.places.get(name)?.follow();
      const index = untrack(() => this.holders().get(name)) ?? -1;

      // No template asks a result from JavaScript for its shape, but a tracked object tracks `in`.
      for (const later of objects.slice(index + 1).filter(isConstRef)) {
        Reflect.has(valueForRef(later) || {}, name);
      }

      const holder = objects[index];
      return holder && valueForRef(propertyRef(holder, name));
    });
  }
}

function checkName(name: string): string {
  if (name.startsWith('@') || name.toLowerCase() === '__proto__') {
    refuse(HELPER, 'a name with no @ or __proto__', name);
  }

  return name;
}
