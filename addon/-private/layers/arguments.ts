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
  /**
   * The names of the arguments, as one string. When that changes, the component is re-created,
   * because Ember cannot add or remove the arguments of a rendered one.
   */
  readonly names = new StableText(() => JSON.stringify([...this.holders().keys()].sort()));
  readonly beforeRender: (() => void) | null;

  private readonly spreads: readonly Spread[];
  /** With several objects, each name has a signal that fires when it gets another holder. */
  private holderSignals: Map<string, Signal<Spread | undefined>> | undefined;

  constructor(
    objects: Reference[],
    private readonly named: Args['named'],
  ) {
    this.spreads = Spread.all(objects, HELPER);
    this.beforeRender = objects.length > 1 ? () => this.updateHolderSignals() : null;
  }

  args(): Args {
    const named: Args['named'] = {};

    // A lone object gives plain `{{object.key}}` references, which `<Input @value>` can write to.
    for (const [name, holder] of this.holders()) {
      named[name] =
        this.spreads.length > 1 ? this.refToCurrentHolder(name, holder) : holder.refFor(name);
    }

    return { positional: [], named: Object.assign(named, this.named) };
  }

  /** Throws if a name is invalid. */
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
   * An argument depends only on its holder, and on a signal for when it gets another holder. If it
   * depended on all of the objects, an unrelated change would reset `<input value={{@value}}>` and
   * erase what the user had typed.
   */
  private refToCurrentHolder(name: string, first: Spread): Reference {
    this.holderSignals ??= new Map();
    const signal = this.holderSignals.get(name) ?? new Signal<Spread | undefined>(first);
    this.holderSignals.set(name, signal);

    return createComputeRef(() => {
      signal.follow();
      const holder = untrack(() => this.holders().get(name));
      return holder && valueForRef(holder.refFor(name));
    });
  }

  private updateHolderSignals(): void {
    const holders = this.holders();
    this.holderSignals?.forEach((signal, name) => signal.set(holders.get(name)));
  }
}

function checkName(name: string): string {
  if (name.startsWith('@') || name.toLowerCase() === '__proto__') {
    refuse(HELPER, 'a name with no @ or __proto__', name);
  }

  return name;
}
