// Looks inside what `(component)` and `(modifier)` return.
//
// Relies on: `(component)` and `(modifier)` make a `CurriedValue`, which keeps its
// constructor's arguments under private keys.

import { hasInternalComponentManager, hasInternalModifierManager } from '@glimmer/manager';
import { CurriedValue } from '@glimmer/runtime';

import { isObject } from '../../basics/values.ts';
import { expectInternals } from './expect.ts';
import type { Args, Owner } from './references.ts';

// The types of curried value, which Glimmer does not export.
export const COMPONENT = 0;
const MODIFIER = 2;

/** The arguments of `CurriedValue`'s constructor. */
interface Fields {
  type: number;
  inner: object | string;
  owner: Owner;
  args: Args | null;
  resolved: boolean;
}

expectInternals(CurriedValue);

// To find the key that holds each field, this makes a `CurriedValue` from the fields' own names.
// SAFETY: a constructor gives an object.
const PROBE = Reflect.construct(CurriedValue, [
  'type',
  'inner',
  'owner',
  'args',
  'resolved',
]) as object;

function keyOf(field: keyof Fields): string | symbol {
  const key = Reflect.ownKeys(PROBE).find((each) => Reflect.get(PROBE, each) === field);
  expectInternals(key);
  return key;
}

const KEYS = {
  type: keyOf('type'),
  inner: keyOf('inner'),
  owner: keyOf('owner'),
  args: keyOf('args'),
  resolved: keyOf('resolved'),
};

const OTHER_KEYS = Reflect.ownKeys(PROBE).filter((key) => !Object.values(KEYS).includes(key));

/** Where the helpers of our RFC keep their layers, if Ember has them. See native-layers.ts. */
export const NATIVE_LAYER = OTHER_KEYS.find((key) => String(key) === 'Symbol(LAYER)');

export interface Unwrapped<Fallback> {
  definition: object | string;
  args: Args | null;
  /**
   * The owner of the innermost `(component)` or `(modifier)`. If the value is not curried, the
   * fallback.
   */
  owner: Owner | Fallback;
}

/** Takes off all currying, and collects its arguments. The VM's own function for this is not exported. */
export function unwrap<Fallback>(value: object, fallback: Fallback): Unwrapped<Fallback> {
  let definition: object | string = value;
  let args: Args | null = null;
  let owner: Owner | Fallback = fallback;

  // Stop at what this addon's helpers return, which has `resolved` set. Unwrapping that would lose
  // its attributes.
  while (definition instanceof CurriedValue && !read(definition, 'resolved')) {
    // To unwrap a value that holds anything else would drop that in silence.
    for (const key of OTHER_KEYS) {
      expectInternals(
        key === NATIVE_LAYER || Reflect.get(definition, key) === Reflect.get(PROBE, key),
      );
    }

    args = mergeArgs(read(definition, 'args'), args);
    owner = read(definition, 'owner');
    definition = read(definition, 'inner');
  }

  return { definition, args, owner };
}

export function mergeArgs(inner: Args | null, outer: Args | null): Args | null {
  if (!inner || !outer) return inner ?? outer;

  return {
    positional: inner.positional.concat(outer.positional),
    named: { ...inner.named, ...outer.named },
  };
}

export function isComponent(value: unknown): boolean {
  return isCurried(value, COMPONENT) || (isObject(value) && hasInternalComponentManager(value));
}

export function isModifier(value: unknown): boolean {
  return isCurried(value, MODIFIER) || (isObject(value) && hasInternalModifierManager(value));
}

function isCurried(value: unknown, type: number): boolean {
  return value instanceof CurriedValue && read(value, 'type') === type;
}

function read<Field extends keyof Fields>(value: object, field: Field): Fields[Field] {
  // SAFETY: the constructor was seen to store this field under this key.
  return (value as Record<PropertyKey, Fields[Field]>)[KEYS[field]]!;
}
