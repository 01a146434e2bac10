import { refuse } from '../errors.ts';
import type { Layer } from '../layer.ts';
import { Spread } from '../spread.ts';
import { Signal } from '../vm/component/signal.ts';
import { StableText } from '../vm/component/stable-text.ts';
import {
  createComputeRef,
  untrack,
  valueForRef,
  type Args,
  type Reference,
} from '../vm/references.ts';

const HELPER = '(with-arguments)';

export class ArgumentsLayer implements Layer {
  readonly helper = HELPER;
  readonly watch: Layer['watch'];
  /** Ember fixes the names of a component's arguments when it creates it. */
  readonly shape = new StableText(() => JSON.stringify([...this.holders().keys()].sort()));
  private readonly spreads: readonly Spread[];
  /** For each name, which object it was last seen in. */
  private places: Map<string, Signal<Spread | undefined>> | undefined;

  constructor(
    objects: Reference[],
    private readonly named: Args['named'],
  ) {
    this.spreads = Spread.all(objects, HELPER);
    if (objects.length > 1) this.watch = () => this.announceMoves();
  }

  args(): Args {
    const named: Args['named'] = {};

    // With one object, an argument can be written to.
    for (const [name, holder] of this.holders()) {
      named[name] = this.watch ? this.movingRef(name, holder) : holder.refFor(name);
    }

    return { positional: [], named: Object.assign(named, this.named) };
  }

  /** For each name, the last object that has it. */
  private holders(): Map<string, Spread> {
    const holders = new Map<string, Spread>();

    for (const spread of this.spreads) {
      for (const name of spread.keys()) holders.set(checkName(name), spread);
    }

    return holders;
  }

  /**
   * Ember writes `value={{@value}}` again, over typed text, whenever anything that the argument
   * read has changed. So this follows which object has the name, and not the other objects.
   */
  private movingRef(name: string, first: Spread): Reference {
    this.places ??= new Map();
    const place = this.places.get(name) ?? new Signal<Spread | undefined>(first);
    this.places.set(name, place);

    return createComputeRef(() => {
      place.follow();
      const holder = untrack(() => this.holders().get(name));
      return holder && valueForRef(holder.refFor(name));
    });
  }

  private announceMoves(): void {
    const holders = this.holders();
    this.places?.forEach((place, name) => place.set(holders.get(name)));
  }
}

function checkName(name: string): string {
  if (name.startsWith('@') || name.toLowerCase() === '__proto__') {
    refuse(HELPER, 'a name with no @ or __proto__', name);
  }

  return name;
}
