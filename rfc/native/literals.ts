// In ember.js: packages/@glimmer/opcode-compiler/lib/opcode-builder/helpers/literals.ts

import type { Nullable } from '@glimmer/interfaces';

/**
 * The named arguments of a helper call that are string literals. This belongs to the call and not
 * to the references, which `(hash)`, `{{#let}}` and arguments hand on unchanged.
 */
export function literalNames(named: Nullable<[names: string[], values: unknown[]]>): string[] {
  if (named === null) return [];

  let [names, values] = named;

  // Of a repeated name the helper gets the last value, which must not pass for an earlier literal.
  return names.filter((name) => typeof values[names.lastIndexOf(name)] === 'string');
}
