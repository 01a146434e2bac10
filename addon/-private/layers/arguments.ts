import type { Layer } from '../currying.ts';
import { refuse } from '../errors.ts';
import { namesIn, shapeOf, spreadRef } from '../objects.ts';
import { addArguments } from '../vm/recipe.ts';
import type { Args } from '../vm/references.ts';

const NAME = '(with-arguments)';

export const argumentsLayer: Layer = {
  name: NAME,

  shape: shapeOf,

  apply(recipe, objects, named) {
    const spread: Args['named'] = {};

    for (const name of namesIn(objects, NAME)) {
      if (/^(@|__proto__$)/i.test(name)) refuse(NAME, 'a name with no @ or __proto__', name);
      spread[name] = spreadRef(objects, name);
    }

    addArguments(recipe, { ...spread, ...named });
  },
};
