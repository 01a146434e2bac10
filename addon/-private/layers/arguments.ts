import { refuse, type Helper } from '../basics/errors.ts';
import { watchArguments, type Holders } from '../objects/object-arguments.ts';
import { Spread } from '../objects/spread.ts';
import type { ArgumentLayer, InvocationArgs } from '../vm/core/layer.ts';
import type { Args, Reference } from '../vm/core/references.ts';

/**
 * Named arguments, from objects. Ember cannot add or remove the arguments of a rendered component,
 * so it is re-created when their names change.
 */
export class ArgumentsLayer implements ArgumentLayer {
  readonly kind = 'arguments';
  readonly position = 'beforeCaller';
  private readonly spreads: readonly Spread[];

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

  args(): InvocationArgs {
    const args = this.canChange
      ? watchArguments(() => this.holders(), this.spreads.length === 1)
      : this.fixedArgs();

    Object.assign(args.named, this.named);
    return args;
  }

  /** Throws if a name is invalid. */
  check(): void {
    this.holders();
  }

  private fixedArgs(): Args {
    const named: Args['named'] = {};

    for (const { fixedValues, helper } of this.spreads) {
      for (const [name, ref] of fixedValues!) named[checkName(name, helper)] = ref;
    }

    return { positional: [], named };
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
