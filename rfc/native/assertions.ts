// In ember.js: packages/@glimmer/runtime/lib/helpers/with-attributes-assertions.ts
// Only development builds call these.

import { CURRIED_COMPONENT, CURRIED_MODIFIER } from '@glimmer/constants/lib/curried';
import type { CapturedArguments, LayerHelperName } from '@glimmer/interfaces';
import {
  hasInternalComponentManager,
  hasInternalModifierManager,
} from '@glimmer/manager/lib/internal/api';
import { isCurriedType } from '@glimmer/runtime/lib/curried-value';

export function assertCall(
  helper: LayerHelperName,
  { positional, named }: CapturedArguments,
): void {
  let { length } = positional;
  let [name] = Object.keys(named);

  if (length === 0) fail(helper, 'a component', 'no target');
  if (helper === 'with-attributes' && length > 1)
    fail(helper, 'one positional argument', `${length}`);
  if (helper === 'with-modifiers' && name !== undefined)
    fail(helper, 'no named arguments', show(name));
}

export function assertTarget(helper: LayerHelperName, value: unknown): void {
  if (isCurriedType(value, CURRIED_COMPONENT)) return;
  if (isObject(value) && hasInternalComponentManager(value)) return;

  let hint = typeof value === 'string' ? `. To resolve a name, use (component ${show(value)})` : '';
  fail(helper, 'a component', show(value) + hint);
}

export function assertModifier(helper: LayerHelperName, value: unknown): void {
  if (isCurriedType(value, CURRIED_MODIFIER)) return;
  if (isObject(value) && hasInternalModifierManager(value)) return;

  fail(helper, 'modifiers or falsy values', show(value));
}

export function assertHandler(event: string, value: unknown): void {
  if (typeof value === 'function' || value === null || value === undefined || value === false)
    return;

  fail('with-listeners', `a function or nothing for ${show(event)}`, show(value));
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function fail(helper: LayerHelperName, rule: string, got: string): never {
  throw new Error(`(${helper}) expects ${rule}, but got ${got}.`);
}

function show(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return `function ${value.name}`;

  return isObject(value) ? Object.prototype.toString.call(value) : String(value);
}
