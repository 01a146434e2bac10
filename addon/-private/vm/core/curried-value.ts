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

/** The arguments of `CurriedValue`'s constructor, in order. */
interface Contents {
  type: number;
  inner: object | string;
  owner: Owner;
  args: Args | null;
  resolved: boolean;
}

const KEYS = findKeys();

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

function read<Name extends keyof Contents>(value: object, name: Name): Contents[Name] {
  // SAFETY: `findKeys` saw the constructor store this argument under this key.
  return (value as Record<PropertyKey, Contents[Name]>)[KEYS[name]]!;
}

/** Constructs a `CurriedValue` from five known strings, and looks for the key that holds each. */
function findKeys(): Record<keyof Contents, PropertyKey> {
  expectInternals(CurriedValue);
  const names = ['type', 'inner', 'owner', 'args', 'resolved'];
  // SAFETY: a constructor gives an object.
  const probe = Reflect.construct(CurriedValue, names) as object;

  const keyOf = (name: keyof Contents): PropertyKey => {
    const key = Reflect.ownKeys(probe).find((each) => Reflect.get(probe, each) === name);
    expectInternals(key);
    return key;
  };

  return {
    type: keyOf('type'),
    inner: keyOf('inner'),
    owner: keyOf('owner'),
    args: keyOf('args'),
    resolved: keyOf('resolved'),
  };
}
