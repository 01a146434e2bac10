import type { BlockLayer } from '../vm/core/layer.ts';
import type { Args, Block } from '../vm/core/references.ts';

/**
 * The arguments of `<Curried>`, and its attributes and modifiers. Ember compiles those into a
 * hidden block, which `...attributes` runs.
 */
export function curriedLayer(named: Args['named'], block: Block): BlockLayer {
  const args = (): Args => ({ positional: [], named });
  return { kind: 'block', helper: '<Curried @component>', position: 'beforeCaller', block, args };
}
