// Relies on: the VM asks a block's table only for `parameters`, its compilable
// only to `compile`, and its scope only for `owner`, `getSymbol` and `getBlock`;
// and it sets an attribute statically when handed a string for a reference.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import type { Attrs, Block } from './recipe.ts';
import type { Owner } from './references.ts';
import { compileKinds } from './statements.ts';

/** Handles by renderer. One means nothing to another renderer, and should not outlive its own. */
const PROGRAMS = new WeakMap<object, Map<string, unknown>>();

/**
 * All three parts of a block that applies `attrs`. Merging, sanitizing,
 * updating and server rendering then stay the VM's own work.
 */
export class GeneratedBlock {
  declare readonly attrs: Attrs;
  declare readonly owner: Owner;

  constructor(attrs: Attrs, outerOwner: Owner) {
    this.attrs = attrs;
    this.owner = attrs.owner ?? outerOwner;
  }

  get parameters(): number[] {
    return [];
  }

  getSymbol(symbol: number): unknown {
    return this.attrs.values[symbol];
  }

  getBlock(symbol: number): Block {
    // SAFETY: the VM asks for a block only where the kind is `SPLAT`.
    const value = this.getSymbol(symbol) as Block | Attrs;
    if (Array.isArray(value)) return value;

    const inner = new GeneratedBlock(value, this.owner);
    return [inner, inner, inner];
  }

  compile(context: object): unknown {
    const { kinds } = this.attrs;

    let programs = PROGRAMS.get(context);
    if (!programs) PROGRAMS.set(context, (programs = new Map<string, unknown>()));

    if (!programs.has(kinds)) {
      programs.set(kinds, compileKinds(kinds, context));
      if (macroCondition(isDevelopingApp())) warnOfGrowth(programs.size);
    }

    return programs.get(kinds);
  }
}

function warnOfGrowth(programs: number): void {
  if (programs !== 10_001) return;

  console.warn(
    'ember-with-attributes has compiled over 10,000 programs for distinct attribute names, and Ember never frees them. Keep changing data in values, not in names.',
  );
}
