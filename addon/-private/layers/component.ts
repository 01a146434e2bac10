import type { ArgumentLayer } from '../vm/core/layer.ts';
import type { Args } from '../vm/core/references.ts';

/** The arguments of the `(component)` in `(withAttributes (component X a=1))`. */
export class ComponentLayer implements ArgumentLayer {
  readonly kind = 'arguments';
  readonly helper = '(component)';
  readonly position = 'beforeCaller';
  readonly canChange = false;

  constructor(private readonly captured: Args) {}

  args(): Args {
    return this.captured;
  }
}
