import { refuse } from './errors.ts';
import { childRefFor, createComputeRef, valueForRef, type Reference } from './vm/references.ts';

/** The own enumerable keys of the objects, each once, in order of first appearance. */
export function namesIn(objects: Reference[], helper: string): string[] {
  return [...new Set(objects.flatMap((object) => keysOf(object, helper)))];
}

/** The same key for the same names, whatever their order and whichever object holds them. */
export function shapeOf(objects: Reference[], helper: string): string {
  return objects.length ? JSON.stringify(namesIn(objects, helper).sort()) : '';
}

/**
 * The live value of `name`: the last object's that has it, or with `join`, the
 * values of all that have it, combined.
 */
export function spreadRef(
  objects: Reference[],
  name: string,
  join?: (values: unknown[]) => unknown,
): Reference {
  // With one object this is the very reference that `{{object.name}}` gives.
  if (objects.length === 1) return childRefFor(objects[0]!, name);

  return createComputeRef(() => {
    const holders = objects
      .filter((object) => ({}).propertyIsEnumerable.call(valueForRef(object) ?? 0, name))
      .map((object) => childRefFor(object, name));

    if (join && holders.length > 1) return join(holders.map(valueForRef));

    const last = holders.pop();
    return last && valueForRef(last);
  });
}

export function isNothing(value: unknown): value is null | undefined | false {
  return value === null || value === undefined || value === false;
}

function keysOf(object: Reference, helper: string): string[] {
  const value = valueForRef(object);
  if (isNothing(value)) return [];

  // Strings and arrays would spread their indexes, and a Map nothing at all.
  if ({}.toString.call(value) !== '[object Object]') refuse(helper, 'an object to spread', value);

  return Object.keys(value);
}
