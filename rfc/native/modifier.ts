// In ember.js: packages/@glimmer/runtime/lib/compiled/opcodes/dom.ts, beside VM_DYNAMIC_MODIFIER_OP

import { CURRIED_MODIFIER } from '@glimmer/constants/lib/curried';
import { DEBUG } from '@glimmer/env';
import type {
  CapturedArguments,
  Layer,
  ModifierDefinition,
  ModifierInstance,
  Owner,
  SimpleElement,
} from '@glimmer/interfaces';
import { getInternalModifierManager } from '@glimmer/manager/lib/internal/api';
import type { Reference } from '@glimmer/reference/lib/reference';
import { createComputeRef, isConstRef, valueForRef } from '@glimmer/reference/lib/reference';
import type { ComponentElementOperations } from '@glimmer/runtime/lib/compiled/opcodes/component';
import {
  UpdateDynamicModifierOpcode,
  UpdateModifierOpcode,
} from '@glimmer/runtime/lib/compiled/opcodes/dom';
import { isCurriedType, resolveCurriedValue } from '@glimmer/runtime/lib/curried-value';
import type { VM } from '@glimmer/runtime/lib/vm/append';
import { createCapturedArgs } from '@glimmer/runtime/lib/vm/arguments';
import { consumeTag } from '@glimmer/validator/lib/tracking';
import { $t0 } from '@glimmer/vm/lib/registers';

import { assertModifier } from './assertions.ts';
import { LISTENER, UpdateListenerOpcode } from './listener.ts';

type Resolved = { definition: ModifierDefinition; owner: Owner; args: CapturedArguments };

/** A modifier that stays for as long as its element, as VM_MODIFIER_OP appends one. */
export function appendModifier(vm: VM, modifier: Resolved): void {
  let instance = instantiate(modifier, elementOf(vm));
  let tag = install(vm, instance, modifier.args);

  if (!tag) return;

  if (modifier.definition === LISTENER) vm.updateWith(new UpdateListenerOpcode(tag, instance));
  else vm.updateWith(new UpdateModifierOpcode(tag, instance));
}

/** A positional argument of a layer, which may come, change and go. */
export function appendCurriedModifier(vm: VM, ref: Reference, layer: Layer): void {
  let value = valueForRef(ref);

  if (!isConstRef(ref)) appendChangingModifier(vm, ref, layer);
  else if (value) appendModifier(vm, resolve(value, layer));
}

/**
 * Unlike VM_DYNAMIC_MODIFIER_OP, this keeps an instance for as long as its value is the same. So
 * `(modifier m x)` lives as `{{m x}}` does, even if `m` reads `x` while it is being created.
 */
function appendChangingModifier(vm: VM, ref: Reference, layer: Layer): void {
  let element = elementOf(vm);
  let lastValue: unknown;
  let modifier: Resolved | undefined;
  let instance: ModifierInstance | undefined;

  let instanceRef = createComputeRef(() => {
    let value = valueForRef(ref);

    if (value !== lastValue) {
      modifier = value ? resolve(value, layer) : undefined;
      instance = modifier && instantiate(modifier, element);
    }

    lastValue = value;
    return instance;
  });

  let first = valueForRef(instanceRef);
  let tag = first && modifier ? install(vm, first, modifier.args) : null;
  let opcode = new UpdateDynamicModifierOpcode(tag, first, instanceRef);

  vm.associateDestroyable(opcode);
  vm.updateWith(opcode);
}

function resolve(value: object, layer: Layer): Resolved {
  if (DEBUG) assertModifier(layer.helper, value);

  let curried = isCurriedType(value, CURRIED_MODIFIER) ? resolveCurriedValue(value) : null;
  let state = curried?.definition ?? value;
  let named = Object.fromEntries(curried?.named?.flatMap((some) => Object.entries(some)) ?? []);

  return {
    definition: { resolvedName: null, manager: getInternalModifierManager(state), state },
    owner: curried?.owner ?? layer.owner,
    args: createCapturedArgs(named, curried?.positional ?? []),
  };
}

function instantiate({ definition, owner, args }: Resolved, element: SimpleElement) {
  let { manager } = definition;

  return { definition, manager, state: manager.create(owner, element, definition.state, args) };
}

/** Has the element install it, and gives the tag that tells when to update it. */
function install(vm: VM, instance: ModifierInstance, args: CapturedArguments) {
  let tag = instance.manager.getTag(instance.state);

  vm.fetchValue<ComponentElementOperations>($t0).addModifier(vm, instance, args);
  if (tag) consumeTag(tag);
  return tag;
}

function elementOf(vm: VM): SimpleElement {
  // SAFETY: `...attributes` runs only between the opening of an element and its flush.
  return vm.tree().constructing as SimpleElement;
}
