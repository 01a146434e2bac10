import type { Layer } from '../currying.ts';
import { addArguments, addAttrs, SPLAT, type Block } from '../vm/recipe.ts';

/** The arguments of `<Curried>`, and the block in which the VM holds its attributes and modifiers. */
export function invocationLayer(attrs: Block): Layer {
  return {
    name: '<Curried @component>',

    apply(recipe, _inputs, named, owner) {
      addArguments(recipe, named);
      addAttrs(recipe, SPLAT, [attrs], owner);
    },
  };
}
