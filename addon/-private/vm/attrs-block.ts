// Turns parts into a block for `...attributes` to yield to. Merging, sanitizing,
// updating and server rendering then stay the VM's own work.
//
// Relies on: `...attributes` yields to a block named `attrs`; when `prepareArgs`
// returns arguments, the VM pushes `args.blocks.values` back as it then finds
// them; it asks a block's compilable only to `compile`, and its scope
// only for `owner`, `getSymbol` and `getBlock`; and it sets an attribute
// statically when handed a string in place of a reference.

import { isDevelopingApp, macroCondition } from '@embroider/macros';
import type { EvaluationContext, HandleResult } from '@glimmer/interfaces';

import { expectInternals } from './expect.ts';
import type { LiveArgs } from './manager.ts';
import { BLOCK, type Block, type Part } from './recipe.ts';
import type { Owner } from './references.ts';
import { compilePart, INNER_BLOCK, NO_PARAMETERS } from './statements.ts';

/** A handle means nothing to another renderer, and should not outlive its own. */
const PROGRAMS = new WeakMap<EvaluationContext, Map<Part['kind'], HandleResult>>();

/** The `attrs` block of an invocation, if it has one, and the owner of its template. */
export function readAttrsBlock({ blocks }: LiveArgs): [Block | null, Owner] {
  const index = blocks.names.indexOf('attrs') * 3;
  // SAFETY: a block is these three values, and has a scope even when empty, as checked next.
  const [table, scope, compilable] = blocks.values.slice(index, index + 3) as Partial<
    [Block[2], Block[1], Block[0]]
  >;
  expectInternals(scope?.owner, 'the attrs block');

  return [compilable ? [compilable, scope, table!] : null, scope.owner];
}

/** Replaces the invocation's `attrs` block with one that applies `parts` first. */
export function swapAttrsBlock(args: LiveArgs, parts: Part): void {
  const [own, invoker] = readAttrsBlock(args);
  const all: Part = own ? { kind: BLOCK, value: own, owner: null, inner: parts } : parts;
  const [compilable, scope, table] = blockFor(all, invoker);

  // SAFETY: the array is the VM's scratch copy, which is ours to write to.
  const values = args.blocks.values as unknown[];
  values.splice(args.blocks.names.indexOf('attrs') * 3, 3, table, scope, compilable);
}

/** Duck-typed, because another copy of this addon may have swapped the block again. */
export function isSwapped({ blocks }: LiveArgs): boolean {
  return 'part' in (blocks.get('attrs')?.[0] ?? {});
}

/** A block that yields to the parts beneath `part`, and then applies it. */
function blockFor(part: Part, invoker: Owner): Block {
  const step = new Step(part, invoker);

  return [step, step, NO_PARAMETERS];
}

class Step {
  declare readonly part: Part;
  declare readonly invoker: Owner;

  constructor(part: Part, invoker: Owner) {
    this.part = part;
    this.invoker = invoker;
  }

  get owner(): Owner {
    return this.part.owner ?? this.invoker;
  }

  getSymbol(): Part['value'] {
    return this.part.value;
  }

  getBlock(symbol: number): Part['value'] | null {
    const { inner, value } = this.part;
    return symbol === INNER_BLOCK ? inner && blockFor(inner, this.invoker) : value;
  }

  compile(context: EvaluationContext): HandleResult {
    const { kind } = this.part;

    let programs = PROGRAMS.get(context);
    if (!programs) PROGRAMS.set(context, (programs = new Map<Part['kind'], HandleResult>()));

    let handle = programs.get(kind);
    if (handle === undefined) {
      programs.set(kind, (handle = compilePart(kind, context)));

      if (macroCondition(isDevelopingApp())) warnOfGrowth(programs.size);
    }

    return handle;
  }
}

function warnOfGrowth(programs: number): void {
  if (programs !== 10_001) return;

  console.warn(
    'ember-with-attributes has compiled over 10,000 programs, one for each attribute name, and Ember never frees them. Keep changing data in attribute values, not in names.',
  );
}
