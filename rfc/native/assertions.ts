// In ember.js: packages/@glimmer/runtime/lib/helpers/with-attributes-assertions.ts
// Only development builds call these.

import { CURRIED_COMPONENT, CURRIED_MODIFIER } from '@glimmer/constants/lib/curried';
import type { CapturedArguments } from '@glimmer/interfaces';
import {
  hasInternalComponentManager,
  hasInternalModifierManager,
} from '@glimmer/manager/lib/internal/api';
import { isCurriedType } from '@glimmer/runtime/lib/curried-value';

export function assertAttributesCall({ positional: { length } }: CapturedArguments): void {
  if (length === 0) fail('with-attributes', 'a component', 'no target');
  if (length > 1) fail('with-attributes', 'one positional argument', `${length}`);
}

export function assertModifiersCall({ positional, named }: CapturedArguments): void {
  let [name] = Object.keys(named);

  if (positional.length === 0) fail('with-modifiers', 'a component', 'no target');
  if (name !== undefined) fail('with-modifiers', 'no named arguments', show(name));
}

export function assertTarget(helper: string, value: unknown): void {
  if (isCurriedType(value, CURRIED_COMPONENT)) return;
  if (isObject(value) && hasInternalComponentManager(value)) return;

  let hint = typeof value === 'string' ? `. To resolve a name, use (component ${show(value)})` : '';
  fail(helper, 'a component', show(value) + hint);
}

export function assertModifier(value: unknown): void {
  if (isCurriedType(value, CURRIED_MODIFIER)) return;
  if (isObject(value) && hasInternalModifierManager(value)) return;

  fail('with-modifiers', 'modifiers or falsy values', show(value));
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function fail(helper: string, rule: string, got: string): never {
  throw new Error(`(${helper}) expects ${rule}, but got ${got}.`);
}

function show(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return `function ${value.name}`;

  return isObject(value) ? Object.prototype.toString.call(value) : String(value);
}
