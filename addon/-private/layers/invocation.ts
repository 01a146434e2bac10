import type { Layer } from '../currying.ts';
import { addArguments, addPart, BLOCK, type Block } from '../vm/recipe.ts';

/** The arguments of `<Curried>`, and the block in which the VM holds its attributes and modifiers. */
export function invocationLayer(attrs: Block | null): Layer {
  return {
    name: '<Curried @component>',

    apply(recipe, _inputs, named) {
      addArguments(recipe, named);
      if (attrs) addPart(recipe, BLOCK, attrs);
    },
  };
}
