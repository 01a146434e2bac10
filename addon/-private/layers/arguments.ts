import { refuse } from '../basics/errors.ts';
import { Spread } from '../objects/spread.ts';
import type { ArgumentLayer } from '../vm/core/layer.ts';
import {
  createComputeRef,
  untrack,
  valueForRef,
  type Args,
  type Reference,
} from '../vm/core/references.ts';
import { Signal } from '../vm/tracking/signal.ts';
import { StableText } from '../vm/tracking/stable-text.ts';

const HELPER = '(with-arguments)';

/** Named arguments, from objects. The last object that has a name is its "holder". */
export class ArgumentsLayer implements ArgumentLayer {
  readonly kind = 'arguments';
  readonly helper = HELPER;
  readonly position = 'beforeCaller';
  /** Ember cannot add or remove an argument of a live component, so new names make a new one. */
  readonly names = new StableText(() => JSON.stringify([...this.holders().keys()].sort()));
  readonly beforeRender: (() => void) | null;

  private readonly spreads: readonly Spread[];
  /** With several objects, each name has a signal that fires when it gets another holder. */
  private moves: Map<string, Signal<Spread | undefined>> | undefined;

  constructor(
    objects: Reference[],
    private readonly named: Args['named'],
  ) {
    this.spreads = Spread.all(objects, HELPER);
    this.beforeRender = objects.length > 1 ? () => this.announceMoves() : null;
  }

  args(): Args {
    const named: Args['named'] = {};

    // A lone object gives plain `{{object.key}}` references, which `<Input @value>` can write to.
    for (const [name, holder] of this.holders()) {
      named[name] = this.spreads.length > 1 ? this.movingRef(name, holder) : holder.refFor(name);
    }

    return { positional: [], named: Object.assign(named, this.named) };
  }

  check(): void {
    this.holders();
  }

  private holders(): Map<string, Spread> {
    const holders = new Map<string, Spread>();

    for (const spread of this.spreads) {
      for (const name of spread.keys()) holders.set(checkName(name), spread);
    }

    return holders;
  }

  /**
   * If `@value` depended on all of the objects, a change in any of them would make Ember write
   * `value={{@value}}` again, over typed text. So it depends only on its holder, and on the signal.
   */
  private movingRef(name: string, first: Spread): Reference {
    this.moves ??= new Map();
    const move = this.moves.get(name) ?? new Signal<Spread | undefined>(first);
    this.moves.set(name, move);

    return createComputeRef(() => {
      move.follow();
      const holder = untrack(() => this.holders().get(name));
      return holder && valueForRef(holder.refFor(name));
    });
  }

  private announceMoves(): void {
    const holders = this.holders();
    this.moves?.forEach((move, name) => move.set(holders.get(name)));
  }
}

function checkName(name: string): string {
  if (name.startsWith('@') || name.toLowerCase() === '__proto__') {
    refuse(HELPER, 'a name with no @ or __proto__', name);
  }

  return name;
}
