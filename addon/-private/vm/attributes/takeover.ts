// One attribute can be given in several places, and each of those is a "write". When an opening tag
// ends, the VM picks one write for each attribute, the "winner", and never picks again. That fails
// if an object of attributes gains or loses keys, or if values have to be merged. Then a takeover
// manages all of that element's attributes in place of the VM.
//
// Relies on: the VM calls `evaluate` on whatever is passed to `updateWith`, in each update.

import type { Environment } from '@glimmer/interfaces';

import { NONE } from '../../basics/values.ts';
import {
  interceptMethod,
  takeWrites,
  treeOf,
  type Operations,
  type VM,
} from '../core/operations.ts';
import { findOrShare, type SharedTakeover, type SizeLimit } from '../core/other-copies.ts';
import { itemsOf, type List } from '../core/references.ts';
import type { Rule, Write } from '../core/write.ts';
import { Binding, type Update } from './binding.ts';
import { blankWith } from './blank.ts';
import { customPropertyOf, rememberDefaults } from './custom-elements.ts';
import { tidy } from './fresh-render.ts';
import { snapshotOf } from './snapshot.ts';
import { winnersOf } from './winners.ts';

/** Gives the element's takeover, and starts one if there is none yet. */
export function takeOver(element: Element, operations: Operations): SharedTakeover {
  return findOrShare(operations, () => {
    const takeover = new Takeover(element);
    interceptMethod(operations, 'flush', (vm) => takeover.render(operations, vm));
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
  /** For each name, the write that the element shows. */
  private winners: readonly Write[] = NONE;
  /** One for each winner, in the same order. */
  private bindings: readonly Binding[] = NONE;

  constructor(private readonly element: Element) {}

  collect(operations: Operations): void {
    const writes = takeWrites(operations);
    if (writes.length > 0) this.addWrites(writes);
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
    this.winners = winnersOf(this.writes.map(currentItems), this.rules.map(currentItems), NONE);
    rememberDefaults(element, this.winners);

    this.bindings = this.winners.map((write) => {
      const binding = new Binding(element, write.name);
      binding.render(snapshotOf(write, element), tree, vm.env);
      return binding;
    });

    vm.updateWith(this);
  }

  /**
   * Each later render. As in Ember, a value is read only when it is about to be written. That
   * matters because a write can run the user's code, such as a `blur` listener, which may set it.
   */
  evaluate({ env }: { env: Environment }): void {
    const update: Update = { env, takeover: this, hasStaleWinner: false, untidy: [] };

    try {
      this.updateBindings(update);
      if (update.hasStaleWinner) this.updateBindings(update);
    } finally {
      if (update.untidy.length > 0) this.tidy(update);
    }
  }

  /** Whether a winner has left its list since it was chosen. A merged one is in none. */
  hasLost(write: Write): boolean {
    if (write.merging || this.writes.every(isUnchanged)) return false;
    return !this.writes.some((each) => currentItems(each).includes(write));
  }

  private updateBindings(update: Update): void {
    const areWinnersCurrent = this.writes.every(isUnchanged) && this.rules.every(isUnchanged);
    if (!areWinnersCurrent) this.changeWinners(update);

    this.bindings.forEach((binding, at) => binding.update(this.winners[at]!, update));
  }

  /** The second step of each change: see fresh-render.ts. */
  private tidy({ untidy }: Update): void {
    const { element, bindings } = this;
    const builtIn = bindings.filter(({ name }) => customPropertyOf(element, name) === undefined);
    const snapshots = builtIn.flatMap(({ last }) => last ?? []);
    const fresh = blankWith(snapshots, element);

    for (const rewritten of untidy) tidy(rewritten, fresh);
  }

  /** Keys have come or gone. A name that stays keeps its binding, and one that leaves is removed now. */
  private changeWinners(update: Update): void {
    for (const each of this.writes) if (!isUnchanged(each)) each.limit?.checkSize();

    // These are read once. Removing an attribute can run a listener that changes them again.
    const writes = this.writes.map(currentItems);
    const rules = this.rules.map(currentItems);
    this.winners = winnersOf(writes, rules, this.winners);

    const leaving = new Map(this.bindings.map((binding) => [binding.name, binding]));
    const bindings = this.winners.map(
      ({ name }) => leaving.get(name) ?? new Binding(this.element, name),
    );

    update.spellings = new Map(bindings.map(({ name }) => [name.toLowerCase(), name]));
    for (const { name } of bindings) leaving.delete(name);
    for (const binding of leaving.values()) binding.remove(update);

    // This comes last, so that after an error in the user's code the next render tries again.
    this.bindings = bindings;
    catchUp(this.writes, writes);
    catchUp(this.rules, rules);
  }
}

function currentItems<Item>({ list }: Watched<Item>): Item[] {
  return itemsOf(list);
}

function isUnchanged<Item>({ list, items }: Watched<Item>): boolean {
  return itemsOf(list) === items;
}

function catchUp<Item>(watched: readonly Watched<Item>[], items: Item[][]): void {
  watched.forEach((each, at) => (each.items = items[at]!));
}
