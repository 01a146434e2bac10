// The errors that are thrown in development only.

import { refuse, type Helper } from '../basics/errors.ts';
import { isComponent, isModifier } from '../vm/core/curried-value.ts';
import { harmlessly } from './harmlessly.ts';
import { siteOf } from './site.ts';

export function assertTarget(helper: Helper, target: unknown): void {
  if (!target || isComponent(target)) return;

  // The message must not name the target that this one has replaced.
  delete siteOf(helper)?.target;

  const expected = `a component or a falsy value to curry${harmlessly(() => hintFor(target)) ?? ''}`;
  refuse(
    helper,
    expected,
    target,
    harmlessly(() => describeMisplaced(target)),
  );
}

export function assertModifier(helper: Helper, value: unknown): void {
  if (!value || isModifier(value)) return;

  const expected = 'modifiers, such as (modifier on "click" this.save), or falsy values';
  refuse(
    helper,
    expected,
    value,
    harmlessly(() => describeMisplaced(value)),
  );
}

function hintFor(target: unknown): string {
  if (typeof target === 'object') return ' (the target comes first, before objects and modifiers)';
  if (typeof target !== 'string') return '';

  const name = JSON.stringify(target);

  return isTagName(target)
    ? ` (for a plain element, pass a component whose template has <${target} ...attributes>)`
    : ` (to look one up, write (component ${name}))`;
}

function isTagName(name: string): boolean {
  if (typeof document === 'undefined' || !/^[a-z][a-z\d]*$/.test(name)) return false;
  return !(document.createElement(name) instanceof HTMLUnknownElement);
}

/** Describes an argument that may be in the wrong place, more helpfully than "[object Object]". */
function describeMisplaced(value: unknown): string | undefined {
  if (isComponent(value)) return 'a component';
  if (isModifier(value)) return 'a modifier';

  const keys =
    typeof value === 'object' && value && !Array.isArray(value) ? Object.keys(value) : [];
  return keys.length > 0 ? `an object with the keys ${JSON.stringify(keys)}` : undefined;
}
