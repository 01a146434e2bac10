import type { Layer } from '../layer.ts';
import type { Args } from '../vm/references.ts';

/** The arguments of a `(component)` that one of our exports has been put around. */
export class ComponentLayer implements Layer {
  readonly helper = '(component)';

  constructor(private readonly captured: Args) {}

  args(): Args {
    return this.captured;
  }
}
