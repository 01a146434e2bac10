// Each export takes a component, the target, and returns a new component with one more layer. A
// layer is the attributes, modifiers or arguments of that one call.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse, type Helper } from './basics/errors.ts';
import { ComponentLayer } from './layers/component.ts';
import { nativeLayerOf, withNativeLayers } from './vm/component/native-layers.ts';
import { StandIn, standInFor } from './vm/component/stand-in.ts';
import { targetFor, targetNamed } from './vm/component/target.ts';
import { unwrap } from './vm/core/curried-value.ts';
import type { Layer } from './vm/core/layer.ts';
import { Layers } from './vm/core/layers.ts';
import {
  createComputeRef,
  createConstRef,
  freeIfConstant,
  setInternalHelperManager,
  untrack,
  valueForRef,
  type Args,
  type Owner,
  type Reference,
} from './vm/core/references.ts';
import { assertTarget } from './warnings/assertions.ts';
import { about, callOf, recordTarget, topOfStack } from './warnings/calls.ts';

/** `inputs` are the positional arguments after the target. From JavaScript, there is no owner. */
type LayerClass = new (
  helper: Helper,
  inputs: Reference[],
  named: Args['named'],
  owner: Owner | null,
) => Layer & {
  /** Throws now what rendering would throw later. */
  check(): void;
};

const NO_LAYERS = new Layers([]);

/** Makes a function that curries when JavaScript calls it, and that is also a helper in templates. */
export function defineHelper<Signature>(helperName: string, Kind: LayerClass): Signature {
  // An internal helper receives references. A plain function would receive values, so it would run
  // again and re-create the component whenever an attribute changed.
  const inTemplate = ({ positional, named }: Args, owner: Owner | null = null): Reference => {
    const helper = macroCondition(isDevelopingApp())
      ? callOf(helperName, positional, named)
      : helperName;
    return curryRef(positional[0], new Kind(helper, positional.slice(1), named, owner), owner);
  };

  const inJavaScript = (...values: unknown[]): unknown => {
    const positional = values.map((value) => createConstRef(value, false));
    const helper = macroCondition(isDevelopingApp())
      ? callOf(helperName, positional, {}, topOfStack(new Error()))
      : helperName;

    return curryNow(positional[0], new Kind(helper, positional.slice(1), {}, null));
  };

  // SAFETY: `Signature` describes this function to Glint, and has no counterpart at run time.
  return setInternalHelperManager(inTemplate, inJavaScript) as Signature;
}

function curryNow(target: Reference | undefined, layer: InstanceType<LayerClass>): StandIn | null {
  const result = valueForRef(curryRef(target, layer, null));
  if (!result) return null;

  // Bad input fails at the call. Untracked, so that a getter does not depend on what is read here.
  untrack(() => {
    layer.check();
    result.layers.checkSize(/* countModifiers */ true, layer.helper);
  });

  return result;
}

/**
 * A reference to the curried component. Ember re-creates a component whose definition changes, so
 * this gives the same one for as long as the target stays the same.
 */
export function curryRef(
  targetRef: Reference | undefined,
  layer: Layer,
  owner: Owner | null,
): Reference<StandIn | null> {
  if (macroCondition(isDevelopingApp())) {
    if (!targetRef) refuse(layer.helper, 'a component', undefined, 'no target');
  }

  let lastTarget: unknown;
  let result: StandIn | null = null;

  const ref: Reference<StandIn | null> = createComputeRef(() => {
    const target = valueForRef(targetRef!);
    if (macroCondition(isDevelopingApp())) assertTarget(about(layer.helper, targetRef), target);

    if (target !== lastTarget) {
      result = target ? curry(target, layer, owner) : null;
      lastTarget = target;
    }

    // If the target cannot change, this function will never run again.
    freeIfConstant(ref, targetRef!);
    return result;
  });

  return ref;
}

/** However deeply our exports and `(component)` are nested, a result has one flat list of layers. */
function curry(component: object, layer: Layer, caller: Owner | null): StandIn {
  const { definition, args, owner } = unwrap(component, caller);
  const named = typeof definition === 'string' ? targetNamed(definition, owner) : null;
  const state = named?.state ?? definition;
  const inner = state instanceof StandIn ? state : null;
  let layers = inner?.layers ?? NO_LAYERS;

  if (inner && owner) layers = layers.withOwner(owner);
  if (args) layers = layers.with(new ComponentLayer(args));
  layers = withNativeLayers(layers, nativeLayerOf(component)).with(layer);

  // SAFETY: a string has been resolved above.
  const target = inner?.target ?? named ?? targetFor(state as object);

  if (macroCondition(isDevelopingApp())) recordTarget(layer, target);

  return standInFor(target, inner?.owner ?? owner, layers);
}
