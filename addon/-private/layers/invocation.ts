import type { Layer } from '../layer.ts';
import type { Args, Block } from '../vm/references.ts';

/** The arguments of `<Curried>`, and the block in which Ember holds its attributes and modifiers. */
export class InvocationLayer implements Layer {
  readonly helper = '<Curried @component>';

  constructor(
    private readonly named: Args['named'],
    readonly block: Block,
  ) {}

  args(): Args {
    return { positional: [], named: this.named };
  }
}
