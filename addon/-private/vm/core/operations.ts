// While an element with `...attributes` is open, the VM collects its attributes and modifiers in
// a `ComponentElementOperations`. When the opening tag ends, `flush` applies them to the element.
//
// Relies on: its methods and fields as they are listed here, which `checkOperations` tries out.

import type { Environment, ModifierInstance, TreeBuilder } from '@glimmer/interfaces';
import { UNDEFINED_REFERENCE } from '@glimmer/reference';

import { expectInternals, succeeds } from './expect.ts';
import { createComputeRef, type Args, type Reference } from './references.ts';
import { checkedValueOf, type Write } from './write.ts';

export interface Operations {
  constructor: new () => Operations;
  /**
   * The last value given for each attribute. The keys are in the order in which the names first
   * came.
   */
  attributes: Record<
    string,
    { value: Reference | string; namespace: string | null; trusting?: boolean }
  >;
  classes: (Reference | string)[];
  modifiers: ModifierInstance[];

  setAttribute(name: string, value: Reference, trusting: boolean, namespace: string | null): void;
  setStaticAttribute(name: string, value: string, namespace: string | null): void;
  /** Before Ember listed modifiers in the Inspector, this took only the modifier. */
  addModifier: (vm: VM, modifier: ModifierInstance, args: Args) => void;
  flush: (vm?: VM) => ModifierInstance[];
}

export interface VM {
  env: Environment;
  updateWith(opcode: { evaluate(vm: { env: Environment }): void }): void;
  /** The DOM builder, under its newer and its older name. */
  tree?(): TreeBuilder;
  elements?(): TreeBuilder;
}

let areOperationsKnown: boolean | undefined;

/** Throws if the VM's class does not work as described above. It is tried out only once. */
export function checkOperations(operations: Operations): void {
  areOperationsKnown ??= succeeds(() => workAsExpected(new operations.constructor()));
  expectInternals(areOperationsKnown);
}

function workAsExpected(probe: Operations): boolean {
  const flushesModifiers = probe.flush() === probe.modifiers && Array.isArray(probe.modifiers);
  probe.setStaticAttribute('title', 'text', null);
  probe.setAttribute('class', UNDEFINED_REFERENCE, true, 'namespace');
  const { title, class: bound } = probe.attributes;

  return (
    flushesModifiers &&
    title?.value === 'text' &&
    bound?.value === UNDEFINED_REFERENCE &&
    bound.trusting === true &&
    bound.namespace === 'namespace' &&
    probe.classes[0] === UNDEFINED_REFERENCE
  );
}

export function addWrite(operations: Operations, write: Write, element: Element): void {
  const { name, value, namespace, check } = write;

  if (typeof value === 'string') {
    check?.(value, element);
    operations.setStaticAttribute(name, value, namespace);
  } else {
    operations.setAttribute(name, check ? refFor(write, element) : value, false, namespace);
  }
}

function refFor(write: Write, element: Element): Reference {
  return createComputeRef(() => checkedValueOf(write, element));
}

/** Removes all the attributes that the operations have collected so far, and gives them as writes. */
export function takeWrites(operations: Operations): Write[] {
  const { attributes, classes } = operations;
  const writes: Write[] = [];

  for (const name in attributes) {
    const { value, namespace, trusting } = attributes[name]!;

    for (const each of name === 'class' ? classes : [value]) {
      writes.push({ name, value: each, namespace, trusting });
    }

    delete attributes[name];
  }

  classes.length = 0;
  return writes;
}

/** The first argument of each method that can be intercepted. */
interface FirstArguments {
  addModifier: VM;
  flush: VM;
  setAttribute: string;
  setStaticAttribute: string;
}

/** Runs `action` before each call of a method. Other elements' operations are not affected. */
export function interceptMethod<Method extends keyof FirstArguments>(
  operations: Operations,
  method: Method,
  action: (first: FirstArguments[Method]) => void,
): void {
  const original = operations[method];

  // Keep four parameters: `addModifiers` detects an old Ember by their number.
  Reflect.set(
    operations,
    method,
    (first: FirstArguments[Method], b: unknown, c: unknown, d: unknown) => {
      action(first);
      const result: unknown = Reflect.apply(original, operations, [first, b, c, d]);
      return result;
    },
  );
}

/**
 * Adds modifiers to the element. After its closing tag, the VM schedules their install and cleanup.
 */
export function addModifiers(
  operations: Operations,
  env: Environment,
  modifiers: (ModifierInstance & { args: Args })[],
): void {
  const { addModifier } = operations;

  if (!env.debugRenderTree || addModifier.length === 1) {
    operations.modifiers.push(...modifiers);
    return;
  }

  // Only `addModifier` lists a modifier in the Inspector, and it needs the VM, which we do not have.
  // So ours wait for the next call that brings the VM, and go in just ahead of that call.
  const waiting = modifiers.slice();
  const addWaiting = (vm: VM): void => {
    for (const modifier of waiting.splice(0))
      addModifier.call(operations, vm, modifier, modifier.args);
  };

  interceptMethod(operations, 'addModifier', addWaiting);
  interceptMethod(operations, 'flush', addWaiting);
}

/** False on a server. An Ember that has no such mode (emberjs/ember.js#21348) has no such field. */
export function isInteractive(env: Environment): boolean {
  return env.isInteractive !== false;
}

export function treeOf(vm: VM): TreeBuilder {
  const tree = vm.tree?.() ?? vm.elements?.();
  expectInternals(tree && 'setDynamicAttribute' in tree && 'updateWith' in vm);
  return tree;
}
