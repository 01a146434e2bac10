// If Ember has the helpers of our RFC, as in rfc/native, their results and ours may nest. The VM
// would apply its own layers around all of ours, whichever are the inner ones. So each becomes a
// layer of ours.
//
// Relies on: the fields of `NativeLayer`, and the `layer` of the component instance, which lies four
// places below an invocation's blocks on the VM's stack.

import { namespaceOf } from '../../basics/names.ts';
import { isObject } from '../../basics/values.ts';
import { NATIVE_LAYER } from '../core/curried-value.ts';
import { expectInternals } from '../core/expect.ts';
import type { Layer } from '../core/layer.ts';
import type { Layers } from '../core/layers.ts';
import {
  createComputeRef,
  createConstRef,
  valueForRef,
  type Owner,
  type Reference,
} from '../core/references.ts';
import { Listener } from '../modifiers/listener.ts';
import { stackOf } from './attrs-block.ts';
import type { LiveArgs } from './manager.ts';

interface NativeLayer {
  inner: NativeLayer | null;
  helper: string;
  owner: Owner;
  modifiers: Reference[];
  names: string[];
  values: (Reference | string)[];
}

/** The outermost native layer of a component. */
export function nativeLayerOf(component: object): NativeLayer | undefined {
  // SAFETY: `withNativeLayers` checks the fields.
  return NATIVE_LAYER ? (Reflect.get(component, NATIVE_LAYER) as NativeLayer) : undefined;
}

/** Takes the native layers that are around a stand-in away from the VM, as it invokes that. */
export function takeNativeLayer(args: LiveArgs): NativeLayer | undefined {
  if (!NATIVE_LAYER) return undefined;

  // SAFETY: that it is the instance is checked next.
  const instance = stackOf(args).get(-4, args.blocks.base) as { layer?: NativeLayer };
  expectInternals('definition' in instance);

  const { layer } = instance;
  instance.layer = undefined;
  return layer;
}

export function withNativeLayers(layers: Layers, native?: NativeLayer | null): Layers {
  if (!native) return layers;

  expectInternals(Object.keys(native).join() === 'inner,helper,owner,modifiers,names,values');
  return withNativeLayers(layers, native.inner).with(translate(native));
}

function translate({ helper, owner, modifiers, names, values }: NativeLayer): Layer {
  const writes = names.map((name, at) => ({
    name,
    namespace: namespaceOf(name),
    value: values[at]!,
  }));

  // The limit on their number is for data, and native layers come only from templates.
  const common = { helper, owner, position: 'beforeCaller', count: () => 0 } as const;
  if (helper === 'with-attributes')
    return { ...common, kind: 'attributes', writes: () => [writes] };

  const isLate = helper === 'with-listeners';
  expectInternals(isLate || helper === 'with-modifiers');

  const layer: Layer = {
    ...common,
    kind: 'modifiers',
    position: isLate ? 'afterCaller' : 'beforeCaller',
    modifiers: () => [
      createComputeRef(() => modifiers.map(valueForRef).filter(isObject)),
      writes.map(({ name, value }) => new Listener(name, refOf(value), helper)),
    ],
    // It has an owner already.
    withOwner: () => layer,
  };

  return layer;
}

/** A native layer keeps a string literal as a string. */
function refOf(value: Reference | string): Reference {
  return typeof value === 'string' ? createConstRef(value, false) : value;
}
