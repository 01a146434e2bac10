import type { Layer } from '../currying.ts';
import { refuse } from '../errors.ts';
import { FORBIDDEN_NAME, HANDLER_NAME, URL_NAME, VALID_NAME } from '../names.ts';
import { isNothing, namesIn, shapeOf, spreadRef } from '../objects.ts';
import { addAttrs, seal } from '../vm/recipe.ts';
import {
  createComputeRef,
  isLiteral,
  untrack,
  valueForRef,
  type Reference,
} from '../vm/references.ts';

const NAME = '(with-attributes)';

export const attributesLayer: Layer = {
  name: NAME,

  shape: shapeOf,

  apply(recipe, objects, named, owner) {
    for (const name of namesIn(objects, NAME)) {
      checkName(name);
      const value = spreadRef(objects, name, name === 'class' ? joinClasses : undefined);

      // Each list is compiled, and data could put the same names in countless orders.
      seal(recipe, owner);

      // Older Embers sanitize `href` but not `HREF`, which HTML reads alike.
      addAttrs(
        recipe,
        ` ${URL_NAME.test(name) ? name.toLowerCase() : name}`,
        [HANDLER_NAME.test(name) ? guardHandler(name, value) : value],
        owner,
      );
      recipe.size++;
    }

    let kinds = '';
    const values = [];

    for (const name in named) {
      kinds += ` ${name}`;
      values.push(staticOrBound(name, named[name]!));
    }

    addAttrs(recipe, kinds, values, owner);
    recipe.size += values.length;
  },
};

/**
 * A string literal is a static attribute, so `draggable="false"` means false.
 * But `(unbound data)` looks the same from here and static attributes are not
 * sanitized, so URLs and handlers always stay bound.
 */
function staticOrBound(name: string, ref: Reference): string | Reference {
  const value = isLiteral(ref) && valueForRef(ref);
  return typeof value === 'string' && !URL_NAME.test(name) && !HANDLER_NAME.test(name)
    ? value
    : ref;
}

// Objects may come from data, so the checks below run in production too.

function checkName(name: string): void {
  if (name[0] === '@') refuse(NAME, 'attributes (for arguments, use withArguments)', name);
  if (!VALID_NAME.test(name)) refuse(NAME, 'a valid attribute name', name);
  if (FORBIDDEN_NAME.test(name)) refuse(NAME, 'a safe attribute name', name);
}

function guardHandler(name: string, handler: Reference): Reference {
  const guarded = createComputeRef(() => {
    const value = valueForRef(handler);
    return typeof value === 'function' || isNothing(value)
      ? value
      : refuse(NAME, `a function or nothing for "${name}"`, value);
  });

  // Fail at the call, without making the caller depend on the handler.
  untrack(() => valueForRef(guarded));
  return guarded;
}

/** As the VM joins classes: empty ones are left out, and none at all means no attribute. */
function joinClasses(classes: unknown[]): string | null {
  return classes.filter((name) => (name ?? '') !== '').join(' ') || null;
}
