// In ember.js: packages/@glimmer/runtime/lib/compiled/opcodes/layers.ts

import { valueForRef } from '@glimmer/reference/lib/reference';
import type { ComponentElementOperations } from '@glimmer/runtime/lib/compiled/opcodes/component';
import type { VM } from '@glimmer/runtime/lib/vm/append';
import { $t0 } from '@glimmer/vm/lib/registers';

import type { Layer } from './layer.ts';
import { appendCurriedModifier } from './modifier.ts';
import { namespaceOf } from './namespaces.ts';

/** Runs just before `...attributes` yields to the invocation's block, so the invocation wins. */
export function applyLayers(vm: VM): void {
  let { layer } = vm.scope();

  if (layer) apply(vm, vm.fetchValue<ComponentElementOperations>($t0), layer);
}

function apply(vm: VM, operations: ComponentElementOperations, layer: Layer): void {
  if (layer.inner) apply(vm, operations, layer.inner);

  for (let [name, ref] of Object.entries(layer.attributes)) {
    if (layer.literals.includes(name)) {
      operations.setStaticAttribute(name, String(valueForRef(ref)), namespaceOf(name));
    } else {
      operations.setAttribute(name, ref, false, namespaceOf(name));
    }
  }

  if (vm.env.isInteractive) {
    for (let ref of layer.modifiers) appendCurriedModifier(vm, operations, ref, layer.owner);
  }
}
