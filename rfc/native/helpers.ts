// In ember.js: packages/@glimmer/runtime/lib/helpers/with-attributes.ts

import { CURRIED_COMPONENT } from '@glimmer/constants/lib/curried';
import { DEBUG } from '@glimmer/env';
import type { CapturedArguments, Helper, Nullable, Owner } from '@glimmer/interfaces';
import { setInternalHelperManager } from '@glimmer/manager/lib/internal/api';
import type { Reference } from '@glimmer/reference/lib/reference';
import { createComputeRef, valueForRef } from '@glimmer/reference/lib/reference';
import type { CurriedValue } from '@glimmer/runtime/lib/curried-value';
import { curry } from '@glimmer/runtime/lib/curried-value';

import { assertAttributesCall, assertModifiersCall, assertTarget } from './assertions.ts';
import type { Layer } from './layer.ts';
import { LAYER, layerOf } from './layer.ts';

const attributesHelper: Helper = (args, owner, _scope, literals: string[] = []) => {
  if (DEBUG) assertAttributesCall(args);

  return createResultRef('with-attributes', args, owner, literals, []);
};

const modifiersHelper: Helper = (args, owner) => {
  if (DEBUG) assertModifiersCall(args);

  return createResultRef('with-modifiers', args, owner, [], args.positional.slice(1));
};

export const withAttributes = setInternalHelperManager(attributesHelper, {});
export const withModifiers = setInternalHelperManager(modifiersHelper, {});

/** Reads only the target, so that a result keeps its identity for as long as the target does. */
function createResultRef(
  helper: string,
  { positional, named: attributes }: CapturedArguments,
  caller: Owner | undefined,
  literals: Layer['literals'],
  modifiers: Layer['modifiers'],
): Reference<Nullable<CurriedValue>> {
  // SAFETY: both helper opcodes pass an owner, and a call with no target has been refused.
  let [owner, targetRef] = [caller, positional[0]] as [Owner, Reference<object | null | undefined>];
  let lastTarget: unknown;
  let result: Nullable<CurriedValue> = null;

  return createComputeRef(() => {
    let target = valueForRef(targetRef);

    if (target === null || target === undefined) {
      result = null;
    } else if (target !== lastTarget) {
      if (DEBUG) assertTarget(helper, target);

      result = curry(CURRIED_COMPONENT, target, owner, null);
      result[LAYER] = { inner: layerOf(target), owner, attributes, literals, modifiers };
    }

    lastTarget = target;
    return result;
  });
}
