import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse } from './errors.ts';
import { isComponent, recipeFor, StandIn } from './vm/curried-value.ts';
import type { Recipe } from './vm/recipe.ts';
import {
  createComputeRef,
  createConstRef,
  releaseIfConstant,
  setInternalHelperManager,
  valueForRef,
  type Args,
  type Owner,
  type Reference,
} from './vm/references.ts';

/** What one export adds to a component. `inputs` are the positional arguments after the target. */
export interface Layer {
  /** The export's name, for errors. */
  name: string;

  /**
   * A key for whatever the VM fixes when it creates an element, such as the
   * set of names. The component is re-created when this changes, and only then.
   * It is empty when there is no object or array to look into.
   */
  shape?(inputs: Reference[], helper: string): string;

  /** Adds to the recipe, passing references on unread so that they stay live. */
  apply(recipe: Recipe, inputs: Reference[], named: Args['named'], owner: Owner | null): void;
}

/** The curried component, as a reference whose value lasts while its target and shape do. */
export function curryRef(
  layer: Layer,
  { positional, named }: Args,
  owner: Owner | null = null,
): Reference {
  const targetRef = positional[0]!;
  const inputs = positional.slice(1);

  if (macroCondition(isDevelopingApp())) {
    if (!targetRef) throw new Error(`${layer.name} expects a component, but got no target.`);
  }

  let lastTarget: unknown;
  let lastShape: string | undefined;
  let result: StandIn | null = null;

  const ref = createComputeRef(() => {
    const target = valueForRef(targetRef);
    const shape = layer.shape?.(inputs, layer.name);

    if (macroCondition(isDevelopingApp())) assertTarget(layer.name, target);
    if (target === lastTarget && shape === lastShape) return result;

    if (target) {
      const recipe = recipeFor(target, owner);
      layer.apply(recipe, inputs, named, owner);

      // Bounds the work that an object or an array from data can cause.
      const { size } = recipe;
      if (size > 1000) refuse(layer.name, 'at most 1,000 attributes and modifiers', size);

      result = new StandIn(recipe);
    } else {
      result = null;
    }

    // Last, so that a layer that throws is tried again and not taken for done.
    lastTarget = target;
    lastShape = shape;

    if (!shape) releaseIfConstant(ref, positional);
    return result;
  });

  return ref;
}

/** Makes a function that curries when JavaScript calls it, and is a helper in templates. */
export function defineHelper<Signature>(layer: Layer): Signature {
  const call = (...values: unknown[]): unknown => {
    const positional = values.map((value) => createConstRef(value, false));
    return valueForRef(curryRef(layer, { positional, named: {} }));
  };

  // An internal helper receives references. A plain function would receive
  // values, and so re-create the component whenever an attribute changed.
  // SAFETY: `Signature` describes this function to Glint, whose markers exist only in types.
  return setInternalHelperManager(
    (args: Args, owner?: Owner) => curryRef(layer, args, owner),
    call,
  ) as Signature;
}

function assertTarget(helper: string, target: unknown): void {
  if (target === null || target === undefined || isComponent(target)) return;

  const hint =
    typeof target === 'string'
      ? ` (to look one up, write (component ${JSON.stringify(target)}))`
      : '';
  refuse(helper, `a component, null or undefined to curry${hint}`, target);
}
