// In ember.js: packages/@glimmer/runtime/lib/compiled/opcodes/dom.ts, beside VM_DYNAMIC_MODIFIER_OP

import { CURRIED_MODIFIER } from '@glimmer/constants/lib/curried';
import { DEBUG } from '@glimmer/env';
import type {
  CapturedArguments,
  ModifierInstance,
  Owner,
  SimpleElement,
} from '@glimmer/interfaces';
import { getInternalModifierManager } from '@glimmer/manager/lib/internal/api';
import type { Reference } from '@glimmer/reference/lib/reference';
import { createComputeRef, isConstRef, valueForRef } from '@glimmer/reference/lib/reference';
import type { ComponentElementOperations } from '@glimmer/runtime/lib/compiled/opcodes/component';
import { UpdateDynamicModifierOpcode } from '@glimmer/runtime/lib/compiled/opcodes/dom';
import { isCurriedType, resolveCurriedValue } from '@glimmer/runtime/lib/curried-value';
import type { VM } from '@glimmer/runtime/lib/vm/append';
import { createCapturedArgs } from '@glimmer/runtime/lib/vm/arguments';
import { consumeTag } from '@glimmer/validator/lib/tracking';

import { assertModifier } from './assertions.ts';

type CurriedModifierInstance = ModifierInstance & { args: CapturedArguments };

/**
 * Unlike VM_DYNAMIC_MODIFIER_OP, this keeps an instance for as long as its value is the same. So
 * `(modifier m x)` lives as `{{m x}}` does, even if `m` reads `x` while it is being created.
 */
export function appendCurriedModifier(
  vm: VM,
  operations: ComponentElementOperations,
  ref: Reference,
  owner: Owner,
): void {
  // SAFETY: `...attributes` runs only between the opening of an element and its flush.
  let element = vm.tree().constructing as SimpleElement;
  let lastValue: unknown;
  let current: CurriedModifierInstance | undefined;

  let instanceRef = createComputeRef(() => {
    let value = valueForRef(ref);

    if (value !== lastValue) current = value ? instantiate(value, owner, element) : undefined;
    lastValue = value;
    return current;
  });

  let first = valueForRef(instanceRef);
  if (first) operations.addModifier(vm, first, first.args);

  let tag = first?.manager.getTag(first.state) ?? null;
  if (tag) consumeTag(tag);

  if (tag || !isConstRef(ref)) {
    let opcode = new UpdateDynamicModifierOpcode(tag, first, instanceRef);

    vm.associateDestroyable(opcode);
    vm.updateWith(opcode);
  }
}

function instantiate(
  value: object,
  caller: Owner,
  element: SimpleElement,
): CurriedModifierInstance {
  if (DEBUG) assertModifier(value);

  let curried = isCurriedType(value, CURRIED_MODIFIER) ? resolveCurriedValue(value) : null;
  let definition = curried?.definition ?? value;
  let manager = getInternalModifierManager(definition);
  let named = Object.fromEntries(curried?.named?.flatMap((some) => Object.entries(some)) ?? []);
  let args = createCapturedArgs(named, curried?.positional ?? []);

  return {
    manager,
    args,
    state: manager.create(curried?.owner ?? caller, element, definition, args),
    definition: { resolvedName: null, manager, state: definition },
  };
}
