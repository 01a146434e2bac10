// In ember.js: packages/@glimmer/runtime/lib/helpers/with-attributes.ts

import { CURRIED_COMPONENT } from '@glimmer/constants/lib/curried';
import { DEBUG } from '@glimmer/env';
import type {
  CapturedArguments,
  CapturedNamedArguments,
  Helper,
  Layer,
  LayerHelperName,
  Nullable,
  Owner,
} from '@glimmer/interfaces';
import { setInternalHelperManager } from '@glimmer/manager/lib/internal/api';
import type { Reference } from '@glimmer/reference/lib/reference';
import { createComputeRef, isConstRef, valueForRef } from '@glimmer/reference/lib/reference';
import type { CurriedValue } from '@glimmer/runtime/lib/curried-value';
import { curry, LAYER } from '@glimmer/runtime/lib/curried-value';

import { assertCall, assertTarget } from './assertions.ts';
import { layerOf } from './layer.ts';

export const glimmerWithAttributes = defineHelper('with-attributes');
export const glimmerWithListeners = defineHelper('with-listeners');
export const glimmerWithModifiers = defineHelper('with-modifiers');

function defineHelper(name: LayerHelperName): object {
  let helper: Helper = (args, owner, _scope, literals: readonly string[] = []) => {
    if (DEBUG) assertCall(name, args);

    // SAFETY: both helper opcodes pass an owner.
    return createResultRef(name, args, owner as Owner, literals);
  };

  return setInternalHelperManager(helper, {});
}

/** Reads only the target, so that a result keeps its identity for as long as the target does. */
function createResultRef(
  helper: LayerHelperName,
  { positional, named }: CapturedArguments,
  owner: Owner,
  literals: readonly string[],
): Reference<Nullable<CurriedValue>> {
  // SAFETY: development refuses a call with no target, and a target that is no component.
  let targetRef = positional[0] as Reference<object | null | undefined>;
  let modifiers = positional.slice(1);
  let names = Object.keys(named);
  let values = valuesOf(named, literals);
  let lastTarget: unknown;
  let result: Nullable<CurriedValue> = null;

  let ref: Reference<Nullable<CurriedValue>> = createComputeRef(() => {
    let target = valueForRef(targetRef);

    if (!target) {
      result = null;
    } else if (target !== lastTarget) {
      if (DEBUG) assertTarget(helper, target);

      result = curry(CURRIED_COMPONENT, target, owner, null);
      result[LAYER] = { inner: layerOf(target), helper, owner, modifiers, names, values };
    }

    // A constant is never computed again, and this closure would keep every inner call alive.
    if (isConstRef(targetRef)) ref.compute = null;

    lastTarget = target;
    return result;
  });

  return ref;
}

/** Apart from `createResultRef`, whose closure would otherwise keep the dictionary. */
function valuesOf(named: CapturedNamedArguments, literals: readonly string[]): Layer['values'] {
  return Object.entries(named).map(([name, ref]) =>
    literals.includes(name) ? String(valueForRef(ref)) : ref,
  );
}
