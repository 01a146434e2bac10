import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { Layers, type Layer } from './layer.ts';
import { ComponentLayer } from './layers/component.ts';
import { releaseIfConstant, StandIn } from './vm/component/stand-in.ts';
import { targetFor } from './vm/component/target.ts';
import { unwrap } from './vm/curried-value.ts';
import {
  createComputeRef,
  createConstRef,
  setInternalHelperManager,
  untrack,
  valueForRef,
  type Args,
  type Owner,
  type Reference,
} from './vm/references.ts';
import { assertTarget } from './warnings/assertions.ts';

/** `inputs` are the positional arguments after the target. From JavaScript, there is no owner. */
type LayerClass = new (inputs: Reference[], named: Args['named'], owner: Owner | null) => Layer;

const NO_LAYERS = new Layers([]);

/** Makes a function that curries when JavaScript calls it, and is a helper in templates. */
export function defineHelper<Signature>(Kind: LayerClass): Signature {
  const call = (...values: unknown[]): unknown => {
    const [target, ...inputs] = values.map((value) => createConstRef(value, false));
    const layer = new Kind(inputs, {}, null);
    const result = valueForRef(curryRef(target, layer, null));

    // A getter that runs again makes a new component. So it should run only if names change.
    for (const { shape } of result?.layers.list ?? []) if (shape) shape.isEager = true;

    // Fails at the call, without making the caller depend on what is read.
    untrack(() => {
      if (result) layer.check?.();
      result?.layers.checkSize(true, layer.helper);
    });

    return result;
  };

  // An internal helper receives references. A plain function would receive
  // values, and so re-create the component whenever an attribute changed.
  const helper = ({ positional, named }: Args, owner: Owner | null = null): Reference =>
    curryRef(positional[0], new Kind(positional.slice(1), named, owner), owner);

  // SAFETY: `Signature` describes this function to Glint, whose markers exist only in types.
  return setInternalHelperManager(helper, call) as Signature;
}

/** The curried component, as a reference whose value lasts while its target and shape do. */
export function curryRef(
  targetRef: Reference | undefined,
  layer: Layer,
  owner: Owner | null,
): Reference<StandIn | null> {
  if (macroCondition(isDevelopingApp())) {
    if (!targetRef) throw new Error(`${layer.helper} expects a component, but got no target.`);
  }

  let lastTarget: unknown;
  let lastShape: string | undefined;
  let result: StandIn | null = null;

  const ref: Reference<StandIn | null> = createComputeRef(() => {
    const target = valueForRef(targetRef!);
    if (macroCondition(isDevelopingApp())) assertTarget(layer.helper, target);
    const shape = layer.shape?.read();

    if (target !== lastTarget || shape !== lastShape) {
      result = target ? curry(target, layer, owner) : null;
      lastTarget = target;
      lastShape = shape;
    }

    if (!layer.shape) releaseIfConstant(ref, targetRef!);
    return result;
  });

  return ref;
}

/** However deep the nesting, a result is one target and one list of layers. */
function curry(component: object, layer: Layer, caller: Owner | null): StandIn {
  const { definition, args, owner } = unwrap(component, caller);
  const inner = definition instanceof StandIn ? definition : null;
  let layers = inner?.layers ?? NO_LAYERS;

  if (inner && owner) layers = layers.adoptedBy(owner);
  if (args) layers = layers.with(new ComponentLayer(args));

  const target = inner?.target ?? targetFor(definition, owner);
  return new StandIn(target, inner?.owner ?? owner, layers.with(layer));
}
