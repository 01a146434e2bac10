import type { Layer } from '../currying.ts';
import { refuse } from '../errors.ts';
import { namesIn, shapeOf, spreadRef } from '../objects.ts';

const NAME = '(with-arguments)';

export const argumentsLayer: Layer = {
  name: NAME,

  shape: (objects) => shapeOf(NAME, objects),

  apply(recipe, objects, named) {
    const all = { ...recipe.named };

    for (const name of namesIn(NAME, objects)) {
      if (/^(@|__proto__$)/i.test(name)) refuse(NAME, 'a name with no @ and not __proto__', name);
      all[name] = spreadRef(objects, name);
    }

    recipe.named = { ...all, ...named };
  },
};
