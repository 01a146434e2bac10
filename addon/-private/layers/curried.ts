import type { Helper } from '../basics/errors.ts';
import type { BlockLayer } from '../vm/core/layer.ts';
import type { Args, Block } from '../vm/core/references.ts';

/**
 * The arguments of `<Curried>`, and its attributes and modifiers. Ember compiles those into a
 * hidden block, which `...attributes` runs.
 */
export class CurriedLayer implements BlockLayer {
  readonly kind = 'block';
  readonly position = 'beforeCaller';

  constructor(
    readonly helper: Helper,
    private readonly named: Args['named'],
    readonly block: Block,
  ) {}

  args(): Args {
    return { positional: [], named: this.named };
  }
}
