// One attribute can be given in several places, and each of those is a "write". When an opening tag
// ends, the VM picks one write for each attribute, the "winner", and never picks again. That fails
// if an object of attributes gains or loses keys, or if values have to be merged. Then a takeover
// manages all of that element's attributes in place of the VM.
//
// Relies on: the VM calls `evaluate` on whatever is passed to `updateWith`, in each update.

import type { Environment } from '@glimmer/interfaces';

import { NONE } from '../../basics/values.ts';
import { before, takeWrites, treeOf, type Operations, type VM } from '../core/operations.ts';
import { findOrShare, type SharedTakeover, type SizeLimit } from '../core/other-copies.ts';
import { itemsOf, type List } from '../core/references.ts';
import { checkedValueOf, type Rule, type Write } from '../core/write.ts';
import { Binding } from './binding.ts';
import { rememberDefaults } from './custom-elements.ts';
import { FreshRender } from './fresh-render.ts';
import { snapshotOf } from './snapshot.ts';
import { winnersOf } from './winners.ts';

/** Gives the element's takeover, and starts one if there is none yet. */
export function takeOver(element: Element, operations: Operations): SharedTakeover {
  return findOrShare(operations, () => {
    const takeover = new Takeover(element);
    before(operations, 'flush', (vm) => takeover.render(operations, vm));
    return takeover;
  });
}

interface Watched<Item> {
  list: List<Item>;
  /** What the list had when the winners were last chosen. */
  items: Item[];
  limit?: SizeLimit | undefined;
}

class Takeover implements SharedTakeover {
  /** Everything that writes to the element, in order. */
  private writes: readonly Watched<Write>[] = NONE;
  private rules: readonly Watched<Rule>[] = NONE;
  /** For each name, the write that the element shows. It is `null` after an update that threw. */
  private winners: readonly Write[] | null = null;
  /** One for each winner, in the same order. */
  private bindings: readonly Binding[] = NONE;

  constructor(private readonly element: Element) {}

  collect(operations: Operations): void {
    const writes = takeWrites(operations);
    if (writes.length) this.addWrites(writes);
  }

  // These two use `concat`. `push` reserves spare memory, which adds up in a long `{{#each}}`.

  addWrites(list: List<Write>, limit?: SizeLimit): void {
    this.writes = this.writes.concat([{ list, items: itemsOf(list), limit }]);
  }

  addRules(list: List<Rule>): void {
    this.rules = this.rules.concat([{ list, items: itemsOf(list) }]);
  }

  /** The first render, which happens when the opening tag ends. */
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

  /** Each later render. */
  evaluate({ env }: { env: Environment }): void {
    const { winners } = this;

    if (winners && this.writes.every(isUnchanged) && this.rules.every(isUnchanged)) {
      // A binding needs this only if a merged value turns from static to bound, or back.
      const fresh = new FreshRender(this.element, winners, env);
      this.bindings.forEach((binding, at) => binding.update(winners[at]!, fresh));
      return;
    }

    for (const each of this.writes) if (!isUnchanged(each)) each.limit?.checkSize();
    this.changeWinners(env);

    // This comes last, so that after an error in the user's code the next render tries again.
    this.writes.forEach(catchUp);
    this.rules.forEach(catchUp);
  }

  private chooseWinners(): Write[] {
    return winnersOf(this.writes.map(currentItems), this.rules.map(currentItems));
  }

  private changeWinners(env: Environment): void {
    const { element } = this;
    const winners = this.chooseWinners();
    const names = new Set(winners.map(({ name }) => name));
    const bindings = new Map(this.bindings.map((binding) => [binding.name, binding]));
    const fresh = new FreshRender(element, winners, env);

    // Check every value before touching the element.
    for (const write of winners) checkedValueOf(write, element);

    try {
      for (const [name, binding] of bindings) {
        if (names.has(name)) continue;

        binding.remove(fresh);
        bindings.delete(name);
      }

      for (const write of winners) {
        if (!bindings.has(write.name)) bindings.set(write.name, new Binding(element, write.name));
        bindings.get(write.name)!.update(write, fresh);
      }
    } catch (error) {
      // A DOM setter has thrown. The next render goes on from what has been written so far.
      this.bindings = [...bindings.values()];
      this.winners = null;
      throw error;
    }

    this.bindings = winners.map(({ name }) => bindings.get(name)!);
    this.winners = winners;
  }
}

function currentItems<Item>({ list }: Watched<Item>): Item[] {
  return itemsOf(list);
}

function isUnchanged<Item>({ list, items }: Watched<Item>): boolean {
  return itemsOf(list) === items;
}

function catchUp<Item>(watched: Watched<Item>): void {
  watched.items = itemsOf(watched.list);
}
