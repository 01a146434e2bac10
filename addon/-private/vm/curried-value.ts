// Relies on: `(component)` makes a `CurriedValue`, with its contents under
// private keys. One marked as resolved holds a finished definition, which the
// VM uses as it is and does not keep in its constant pool.

import {
  capabilityFlagsFrom,
  hasInternalComponentManager,
  hasInternalModifierManager,
  setInternalComponentManager,
} from '@glimmer/manager';
import { CurriedValue } from '@glimmer/runtime';

import { expectInternals } from './expect.ts';
import { addArguments, NO_ARGUMENTS, type Recipe } from './recipe.ts';
import type { Args, Owner } from './references.ts';
import { CAPABILITIES, standInManager } from './stand-in-manager.ts';
import { targetFor, targetNamed } from './target.ts';

// The types of curried value, which Glimmer does not export.
const COMPONENT = 0;
const MODIFIER = 2;

/** The arguments of `CurriedValue`'s constructor. */
type Contents = [
  type: number,
  inner: object | string,
  owner: Owner,
  args: Args | null,
  resolved: boolean,
];

const TYPE = 0;
const INNER = 1;
const OWNER = 2;
const ARGS = 3;
const RESOLVED = 4;

const KEYS = findKeys();
const capabilities = capabilityFlagsFrom(CAPABILITIES);

/** What every export gives: a value that Ember takes for a `(component)`. */
export class StandIn extends CurriedValue {
  declare readonly recipe: Recipe;

  constructor(recipe: Recipe) {
    const definition = {
      resolvedName: recipe.target.name,
      manager: standInManager,
      capabilities,
      compilable: null,
      state: {},
    };

    // The VM reads a null owner as "the invoking one", though its types don't say so.
    super(COMPONENT, definition, recipe.owner!, null, true);
    this.recipe = recipe;
    definition.state = this;
  }
}

// A component in lexical scope, `<Save />`, is looked up by its manager.
setInternalComponentManager(standInManager, StandIn.prototype);

/** A new recipe that does just what `value` does, for a layer to add to. */
export function recipeFor(value: object | string, owner: Owner | null): Recipe {
  if (value instanceof StandIn) return { ...value.recipe, owner: value.recipe.owner ?? owner };

  // A resolved value, from another copy of this addon, is a target like any other.
  if (value instanceof CurriedValue && !read(value, RESOLVED)) {
    const recipe = recipeFor(read(value, INNER), read(value, OWNER));
    const args = read(value, ARGS);

    if (args) {
      addArguments(recipe, args.named);
      recipe.positional = recipe.positional.concat(args.positional);
    }

    return recipe;
  }

  const target = typeof value === 'string' ? targetNamed(value, owner!) : targetFor(value);
  return { target, owner, named: NO_ARGUMENTS, positional: [], attrs: null, size: 0 };
}

export function isComponent(value: unknown): boolean {
  return isCurried(value, COMPONENT) || (isObject(value) && hasInternalComponentManager(value));
}

export function isModifier(value: unknown): boolean {
  return isCurried(value, MODIFIER) || (isObject(value) && hasInternalModifierManager(value));
}

function isCurried(value: unknown, type: number): boolean {
  return value instanceof CurriedValue && read(value, TYPE) === type;
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function read<Index extends number>(value: object, index: Index): Contents[Index] {
  // SAFETY: `findKeys` saw the constructor store this argument under this key.
  return (value as Record<PropertyKey, Contents[Index]>)[KEYS[index]!]!;
}

/** Curries five markers, and sees where each one ends up. */
function findKeys(): PropertyKey[] {
  const markers = [1, 2, 3, 4, 5];
  expectInternals(CurriedValue);
  // SAFETY: any object can be indexed.
  const probe = Reflect.construct(CurriedValue, markers) as Record<PropertyKey, unknown>;

  return markers.map((marker) => {
    const key = Reflect.ownKeys(probe).find((key) => probe[key] === marker);
    expectInternals(key);
    return key;
  });
}
