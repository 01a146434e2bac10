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

expectInternals(CurriedValue);

// To find the key that holds each argument, this makes a `CurriedValue` from five known strings.
const MARKERS = ['type', 'inner', 'owner', 'args', 'resolved'];
// SAFETY: a constructor gives an object.
const PROBE = Reflect.construct(CurriedValue, MARKERS) as object;

const KEYS = MARKERS.map((marker) => {
  const key = Reflect.ownKeys(PROBE).find((each) => Reflect.get(PROBE, each) === marker);
  expectInternals(key);
  return key;
});

const OTHER_KEYS = Reflect.ownKeys(PROBE).filter((key) => !KEYS.includes(key));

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
  while (definition instanceof CurriedValue && !read(definition, RESOLVED)) {
    // To unwrap a value that holds anything else would drop that in silence.
    for (const key of OTHER_KEYS) {
      expectInternals(
        key === NATIVE_LAYER || Reflect.get(definition, key) === Reflect.get(PROBE, key),
      );
    }

    args = mergeArgs(read(definition, ARGS), args);
    owner = read(definition, OWNER);
    definition = read(definition, INNER);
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
  return value instanceof CurriedValue && read(value, TYPE) === type;
}

function read<At extends number>(value: object, at: At): Contents[At] {
  // SAFETY: the constructor was seen to store this argument under this key.
  return (value as Record<PropertyKey, Contents[At]>)[KEYS[at]!]!;
}
