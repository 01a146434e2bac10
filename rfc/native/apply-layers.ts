// In ember.js: packages/@glimmer/runtime/lib/compiled/opcodes/layers.ts
// The two opcodes around the yield of `...attributes` to the invocation's block.

import type { Layer } from '@glimmer/interfaces';
import { createPrimitiveRef, UNDEFINED_REFERENCE } from '@glimmer/reference/lib/reference';
import type { ComponentElementOperations } from '@glimmer/runtime/lib/compiled/opcodes/component';
import type { VM } from '@glimmer/runtime/lib/vm/append';
import { createCapturedArgs, EMPTY_NAMED } from '@glimmer/runtime/lib/vm/arguments';
import { $t0 } from '@glimmer/vm/lib/registers';

import { LISTENER } from './listener.ts';
import { appendCurriedModifier, appendModifier } from './modifier.ts';
import { namespaceOf } from './namespaces.ts';

/** Runs before the yield, from inner to outer, so the invocation's attributes win. */
export function applyLayers(vm: VM): void {
  let { layer } = vm.scope();

  if (layer) applyLayer(vm, layer);
}

/** Runs after the yield, from outer to inner, which is where wrappers have their modifiers. */
export function applyListeners(vm: VM): void {
  for (let { layer } = vm.scope(); layer && isInteractive(vm); layer = layer.inner) {
    if (layer.helper === 'with-listeners') appendModifiers(vm, layer);
  }
}

function applyLayer(vm: VM, layer: Layer): void {
  if (layer.inner) applyLayer(vm, layer.inner);

  if (layer.helper === 'with-attributes') setAttributes(vm, layer);
  if (layer.helper === 'with-modifiers' && isInteractive(vm)) appendModifiers(vm, layer);
}

/** False on a server. If emberjs/ember.js#21348 removes that mode, modifiers must still run. */
function isInteractive(vm: VM): boolean {
  return vm.env.isInteractive !== false;
}

function setAttributes(vm: VM, { names, values }: Layer): void {
  let operations = vm.fetchValue<ComponentElementOperations>($t0);

  names.forEach((name, index) => {
    let value = values[index] ?? UNDEFINED_REFERENCE;

    if (typeof value === 'string') operations.setStaticAttribute(name, value, namespaceOf(name));
    else operations.setAttribute(name, value, false, namespaceOf(name));
  });
}

/** Only `withListeners` has named arguments here, and they come last. */
function appendModifiers(vm: VM, layer: Layer): void {
  for (let ref of layer.modifiers) appendCurriedModifier(vm, ref, layer);

  layer.names.forEach((event, index) => {
    let value = layer.values[index] ?? UNDEFINED_REFERENCE;
    let handler = typeof value === 'string' ? createPrimitiveRef(value) : value;
    let args = createCapturedArgs(EMPTY_NAMED, [createPrimitiveRef(event), handler]);

    appendModifier(vm, { definition: LISTENER, owner: layer.owner, args });
  });
}
