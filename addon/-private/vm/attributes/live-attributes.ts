// The VM fixes an element's names, and the winner of each, when it flushes the operations.
// Where names can change or join, this takes over all of that element's attributes.
//
// Relies on: the VM evaluates whatever is passed to `updateWith`, in each update.

import type { Environment } from '@glimmer/interfaces';

import { NONE } from '../../values.ts';
import type { Join, Write } from '../../write.ts';
import { before, takeWrites, treeOf, type Operations, type VM } from '../element/operations.ts';
import { sharedOn, type Limit, type Takeover } from '../other-copies.ts';
import { itemsOf, type List } from '../references.ts';
import { Binding } from './binding.ts';
import { rememberDefaults } from './custom-elements.ts';
import { LateWrites } from './late-writes.ts';
import { checkedValueOf, snapshotOf } from './snapshot.ts';
import { winnersOf } from './winners.ts';

interface Source<Item> {
  list: List<Item>;
  /** What the list had when the winners were last chosen. */
  items: Item[];
  limit?: Limit | undefined;
}

export function liveAttributesOf(operations: Operations, element: Element): Takeover {
  return sharedOn(operations, () => {
    const live = new LiveAttributes(element);
    before(operations, 'flush', (vm) => live.render(operations, vm));
    return live;
  });
}

class LiveAttributes implements Takeover {
  /** Everything that writes to the element, in order. */
  private writes: readonly Source<Write>[] = NONE;
  private joins: readonly Source<Join>[] = NONE;
  /** `null` after an update that failed. */
  private winners: readonly Write[] | null = null;
  /** One for each winner. */
  private bindings: readonly Binding[] = NONE;

  constructor(private readonly element: Element) {}

  addWrites(list: List<Write>, limit?: Limit): void {
    this.writes = this.writes.concat([{ list, items: itemsOf(list), limit }]);
  }

  /** For one name, the last that is added counts. */
  addJoins(list: List<Join>): void {
    this.joins = this.joins.concat([{ list, items: itemsOf(list) }]);
  }

  collect(operations: Operations): void {
    const writes = takeWrites(operations);
    if (writes.length) this.addWrites(writes);
  }

  render(operations: Operations, vm: VM): void {
    const { element } = this;
    const tree = treeOf(vm);
    this.collect(operations);
    this.winners = this.chooseWinners();

    const snapshots = this.winners.map((write) => snapshotOf(write, element));
    rememberDefaults(element, snapshots);

    this.bindings = snapshots.map((snapshot) => {
      const binding = new Binding(element, snapshot.write.name);
      binding.render(snapshot, tree, vm.env);
      return binding;
    });

    vm.updateWith(this);
  }

  evaluate({ env }: { env: Environment }): void {
    const { winners } = this;

    if (winners && this.writes.every(isCurrent) && this.joins.every(isCurrent)) {
      const late = new LateWrites(this.element, winners, env);
      this.bindings.forEach((binding, at) => binding.update(winners[at]!, late));
      return;
    }

    for (const source of this.writes) if (!isCurrent(source)) source.limit?.checkSize();
    this.rebind(env);

    // Only now, so that after an error in the user's code the next render tries again.
    this.writes.forEach(catchUp);
    this.joins.forEach(catchUp);
  }

  private chooseWinners(): Write[] {
    const { writes, joins } = this;
    return winnersOf(writes.map(itemsOfSource), joins.map(itemsOfSource));
  }

  private rebind(env: Environment): void {
    const { element } = this;
    const winners = this.chooseWinners();
    const names = new Set(winners.map(({ name }) => name));
    const bindings = new Map(this.bindings.map((binding) => [binding.name, binding]));
    const late = new LateWrites(element, winners, env);

    // Nothing is written if any value is refused.
    for (const write of winners) checkedValueOf(write, element);

    try {
      for (const [name, binding] of bindings) {
        if (names.has(name)) continue;

        binding.remove(late);
        bindings.delete(name);
      }

      for (const write of winners) {
        if (!bindings.has(write.name)) bindings.set(write.name, new Binding(element, write.name));
        bindings.get(write.name)!.update(write, late);
      }
    } finally {
      // A property can refuse its value, and what was written before that stays.
      this.bindings = [...bindings.values()];
      this.winners = null;
    }

    this.bindings = winners.map(({ name }) => bindings.get(name)!);
    this.winners = winners;
  }
}

function itemsOfSource<Item>({ list }: Source<Item>): Item[] {
  return itemsOf(list);
}

function isCurrent<Item>({ list, items }: Source<Item>): boolean {
  return itemsOf(list) === items;
}

function catchUp<Item>(source: Source<Item>): void {
  source.items = itemsOf(source.list);
}
