import { isDevelopingApp, macroCondition } from '@embroider/macros';

import type { Layer } from '../currying.ts';
import { refuse } from '../errors.ts';
import { isModifier } from '../vm/curried-value.ts';
import { addAttrs, MODIFIER } from '../vm/recipe.ts';
import { itemRefs } from '../vm/item-refs.ts';
import { valueForRef } from '../vm/references.ts';

const NAME = '(with-modifiers)';

export const modifiersLayer: Layer = {
  name: NAME,

  shape(inputs) {
    const values = inputs.map(valueForRef);
    if (macroCondition(isDevelopingApp())) values.flat().forEach(assertModifier);

    // The place and length of each array. Any other value is always one modifier.
    return values
      .map((value, index) => (Array.isArray(value) ? `${index}:${value.length} ` : ''))
      .join('');
  },

  apply(recipe, inputs, named, owner) {
    if (macroCondition(isDevelopingApp())) {
      for (const name in named) {
        refuse(NAME, 'no named arguments (give them to the modifier, with (modifier …))', name);
      }
    }

    for (const input of inputs) {
      const value = valueForRef(input);
      const isArray = Array.isArray(value);

      const refs = isArray ? itemRefs(input) : [input];
      addAttrs(recipe, MODIFIER.repeat(refs.length), refs, owner);
      recipe.size += isArray ? value.length : 1;
    }
  },
};

function assertModifier(value: unknown): void {
  if (value && !isModifier(value)) {
    refuse(NAME, 'modifiers, such as (modifier on "click" this.save), or falsy values', value);
  }
}
