import { refuse, type Helper } from '../basics/errors.ts';
import { namesOf, watchArguments, type Holders } from '../objects/object-arguments.ts';
import { Spread } from '../objects/spread.ts';
import type { ArgumentLayer, InvocationArgs } from '../vm/core/layer.ts';
import type { Args, Reference } from '../vm/core/references.ts';
import { Relay } from '../vm/tracking/signal.ts';

/**
 * Named arguments, from objects. Ember cannot add or remove the arguments of a rendered component,
 * so it is re-created when their names change.
 */
export class ArgumentsLayer implements ArgumentLayer {
  readonly kind = 'arguments';
  readonly position = 'beforeCaller';
  readonly keys = new Relay();
  declare private readonly spreads: readonly Spread[];
  /** How often a rendered component has found that it has the wrong names. */
  private renewals = 0;

  constructor(
    readonly helper: Helper,
    objects: Reference[],
    private readonly named: Args['named'],
  ) {
    this.spreads = Spread.all(objects, helper);
  }

  /** False if each name always comes from the same place, as it does from one `(hash)`. */
  get canChange(): boolean {
    return this.spreads.length > 1 || this.spreads.some((spread) => !spread.fixedValues);
  }

  names(): string | undefined {
    if (!this.canChange) return void this.check();
    return this.renewals + namesOf(this.keys.read(() => this.holders()));
  }

  args(): InvocationArgs {
    const recreate = (): void => {
      this.renewals++;
      this.keys.raise();
    };

    const [named, beforeRender] = this.canChange
      ? watchArguments(() => this.holders(), this.spreads.length === 1, recreate)
      : [Object.fromEntries(this.spreads[0]?.fixedValues ?? [])];

    return { positional: [], named: Object.assign(named, this.named), beforeRender };
  }

  /** Throws if a name is invalid. */
  check(): void {
    this.holders();
  }

  private holders(): Holders {
    const holders: Holders = new Map();

    for (const spread of this.spreads) {
      for (const name of spread.keys()) holders.set(checkName(name, spread.helper), spread);
    }

    return holders;
  }
}

function checkName(name: string, helper: Helper): string {
  if (name.startsWith('@') || name.toLowerCase() === '__proto__') {
    refuse(helper, 'a name with no @ or __proto__', name);
  }

  return name;
}
