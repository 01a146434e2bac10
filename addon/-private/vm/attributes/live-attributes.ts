// The VM fixes an element's names, and the winner of each, when it flushes the operations.
// Where an object's names can change, this takes over all of that element's attributes.
//
// Relies on: the VM evaluates whatever is passed to `updateWith`, in each update.

import type { Environment } from '@glimmer/interfaces';

import type { Layers, Write } from '../../layer.ts';
import { canChange, itemsOf, now, type List } from '../references.ts';
import { Binding } from './binding.ts';
import { domNameOf } from './late-writes.ts';
import {
  addWrite,
  before,
  takeWrites,
  treeOf,
  type Operations,
  type VM,
} from '../element/operations.ts';

/** Copies of this addon that meet on one element use one `LiveAttributes`, through its `add`. */
const LIVE = Symbol.for('ember-with-attributes.live-attributes');

interface Source {
  list: List<Write>;
  /** What the list had when the winners were last chosen. */
  writes: Write[];
  /** What the list counts towards, if it is one of ours. */
  layers?: Pick<Layers, 'checkSize'>;
}

export function addAttributes(
  operations: Operations & { [LIVE]?: LiveAttributes },
  element: Element,
  list: List<Write>,
  layers: Layers,
): void {
  const writes = itemsOf(list);

  if (canChange(list) || writes.some(({ event }) => event)) {
    operations[LIVE] ??= takeOver(operations, element);
    operations[LIVE].add(operations, { list, writes, layers });
  } else {
    for (const write of writes) addWrite(operations, write);
  }
}

function takeOver(operations: Operations, element: Element): LiveAttributes {
  const live = new LiveAttributes(element);
  before(operations, 'flush', (vm) => live.render(operations, vm));
  return live;
}

class LiveAttributes {
  /** Everything that writes to the element, in order. */
  private sources: Source[] = [];
  private bindings: Binding[] = [];
  private updatedAt = 0;

  constructor(private readonly element: Element) {}

  add(operations: Operations, source: Source): void {
    this.take(operations);
    this.sources = this.sources.concat(source);
  }

  render(operations: Operations, vm: VM): void {
    const tree = treeOf(vm);
    this.take(operations);

    this.bindings = this.winners().map((writes) => new Binding(this.element, writes));
    for (const binding of this.bindings) binding.render(tree, vm.env);

    this.updatedAt = now();
    vm.updateWith(this);
  }

  evaluate({ env }: { env: Environment }): void {
    let haveNamesChanged = false;

    for (const source of this.sources) {
      const writes = itemsOf(source.list);
      if (writes === source.writes) continue;

      source.layers?.checkSize();
      source.writes = writes;
      haveNamesChanged = true;
    }

    if (haveNamesChanged) this.rebind(env);
    else for (const binding of this.bindings) binding.update(env, this.updatedAt);

    this.updatedAt = now();
  }

  private take(operations: Operations): void {
    const writes = takeWrites(operations);
    if (writes.length) this.sources = this.sources.concat({ list: writes, writes });
  }

  /** As the VM has it: the last write to each name, but every `class`, and with `type` last. */
  private winners(): Write[][] {
    const winners = new Map<string, Write[]>();

    for (const { writes } of this.sources) {
      for (const write of writes) {
        const classes = write.name === 'class' && winners.get('class');
        winners.set(write.name, classes ? classes.concat(write) : [write]);
      }
    }

    const type = winners.get('type');
    winners.delete('type');
    return type ? [...winners.values(), type] : [...winners.values()];
  }

  private rebind(env: Environment): void {
    const winners = this.winners();
    const names = new Set(winners.map(([write]) => write!.name));
    const old = new Map(this.bindings.map((binding) => [binding.last.name, binding]));

    // `TITLE` and `title` are two names to the VM, and one to the DOM.
    // When either of them is touched, the other has to be written again.
    const touched = new Set<string>();

    for (const [name, binding] of old) {
      if (names.has(name)) continue;

      binding.remove(env);
      touched.add(domNameOf(name));
    }

    this.bindings = winners.map((writes) => {
      const { name } = writes[0]!;
      const isTouched = touched.has(domNameOf(name));
      const previous = old.get(name);

      if (previous?.has(writes) && !isTouched) {
        previous.update(env, this.updatedAt);
        return previous;
      }

      if (!isTouched && previous?.tryToAdopt(writes)) return previous;

      const binding = new Binding(this.element, writes);
      previous?.stopListening();
      binding.renderLate(isTouched ? undefined : previous, env);
      touched.add(domNameOf(name));
      return binding;
    });
  }
}
