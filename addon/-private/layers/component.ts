import type { ArgumentLayer } from '../vm/core/layer.ts';
import type { Args } from '../vm/core/references.ts';

/** The arguments of the `(component)` in `(withAttributes (component X a=1))`. */
export function componentLayer(args: Args): ArgumentLayer {
  return { kind: 'arguments', helper: '(component)', position: 'beforeCaller', args: () => args };
}
