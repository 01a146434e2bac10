// While an element with `...attributes` is open, the VM collects its attributes and modifiers in
// a `ComponentElementOperations`, and flushes that when the opening tag ends.
//
// Relies on: its methods and fields as they are listed here, which `checkOperations` tries out.

import type { Environment, ModifierInstance, TreeBuilder } from '@glimmer/interfaces';
import { UNDEFINED_REFERENCE } from '@glimmer/reference';

import type { Write } from '../../write.ts';
import { checkedValueOf } from '../attributes/snapshot.ts';
import { expectInternals, holds } from '../expect.ts';
import { createComputeRef, type Args, type Reference } from '../references.ts';

export interface Operations {
  constructor: new () => Operations;
  /** The last write to each name, in the order of the first. */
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

export function checkOperations(operations: Operations): void {
  areOperationsKnown ??= holds(() => workAsExpected(new operations.constructor()));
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

  if (typeof value === 'string') operations.setStaticAttribute(name, value, namespace);
  else operations.setAttribute(name, check ? refFor(write, element) : value, false, namespace);
}

function refFor(write: Write, element: Element): Reference {
  return createComputeRef(() => checkedValueOf(write, element));
}

/** Takes out what has been written so far, before a later write can hide it. */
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

/** The first argument of each method. Only two of them are given the VM. */
interface Firsts {
  addModifier: VM;
  flush: VM;
  setAttribute: string;
  setStaticAttribute: string;
}

/** Shadows a method, on this element's operations alone. */
export function before<Method extends keyof Firsts>(
  operations: Operations,
  method: Method,
  action: (first: Firsts[Method]) => void,
): void {
  const original = operations[method];

  // It names its parameters, because their number tells which `addModifier` this is.
  Reflect.set(operations, method, (first: Firsts[Method], b: unknown, c: unknown, d: unknown) => {
    action(first);
    const result: unknown = Reflect.apply(original, operations, [first, b, c, d]);
    return result;
  });
}

/** The VM installs them, and arranges to destroy them, when the element closes. */
export function addModifiers(
  operations: Operations,
  env: Environment,
  modifiers: (ModifierInstance & { args: Args })[],
): void {
  if (!env.debugRenderTree || operations.addModifier.length === 1) {
    operations.modifiers.push(...modifiers);
    return;
  }

  // Ember needs the VM to list them in the Inspector. Taking the first sight of it keeps the order.
  const waiting = modifiers.slice();
  const addWaiting = (vm: VM): void => {
    for (const modifier of waiting.splice(0)) operations.addModifier(vm, modifier, modifier.args);
  };

  before(operations, 'addModifier', addWaiting);
  before(operations, 'flush', addWaiting);
}

export function treeOf(vm: VM): TreeBuilder {
  const tree = vm.tree?.() ?? vm.elements?.();
  expectInternals(tree && 'setDynamicAttribute' in tree && 'updateWith' in vm);
  return tree;
}
