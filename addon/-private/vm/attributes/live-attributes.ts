// The VM fixes an element's names, and the winner of each, when it flushes the operations.
// Where names can change or join, this takes over all of that element's attributes.
//
// Relies on: the VM evaluates whatever is passed to `updateWith`, in each update.

import type { Environment } from '@glimmer/interfaces';

import { NONE } from '../../values.ts';
import type { Join, Write } from '../../write.ts';
import { before, takeWrites, treeOf, type Operations, type VM } from '../element/operations.ts';
import { itemsOf, type List } from '../references.ts';
import { Binding } from './binding.ts';
import { rememberDefaults } from './blank.ts';
import { LateWrites } from './late-writes.ts';
import { winnersOf } from './winners.ts';

/** Copies of this addon that meet on one element share the public methods of what is found here. */
const LIVE = Symbol.for('ember-with-attributes.live-attributes');

/** Copies pass these to each other too. */
interface Source {
  list: List<Write>;
  /** What the list had when the winners were last chosen. */
  writes: Write[];
  /** What the list counts towards, if it is one of ours. */
  layers?: { checkSize(): void };
}

interface JoinSource {
  list: List<[string, Join]>;
  joins: [string, Join][];
}

/** What a copy with no `withMerging` makes. */
interface Older {
  sources: Source[];
}

export function liveAttributesOf(
  operations: Operations & { [LIVE]?: LiveAttributes | Older },
  element: Element,
): LiveAttributes {
  const found = operations[LIVE];
  if (found && 'addJoins' in found) return found;

  // An older one is left with nothing to write, and its copy adds to this one from now on.
  const live = new LiveAttributes(element, found ? found.sources.splice(0) : NONE);
  before(operations, 'flush', (vm) => live.render(operations, vm));
  operations[LIVE] = live;
  return live;
}

class LiveAttributes {
  private joinSources: readonly JoinSource[] = NONE;
  private bindings: readonly Binding[] = NONE;

  constructor(
    private readonly element: Element,
    /** Everything that writes to the element, in order. */
    private sources: readonly Source[],
  ) {}

  add(operations: Operations, source: Source): void {
    this.take(operations);
    this.sources = this.sources.concat([source]);
  }

  /** For one name, the last that is added counts. */
  addJoins(list: JoinSource['list']): void {
    this.joinSources = this.joinSources.concat([{ list, joins: itemsOf(list) }]);
  }

  /** Takes over what has been written to the operations so far. */
  take(operations: Operations): void {
    const writes = takeWrites(operations);
    if (writes.length) this.sources = this.sources.concat([{ list: writes, writes }]);
  }

  render(operations: Operations, vm: VM): void {
    const tree = treeOf(vm);
    this.take(operations);

    this.bindings = this.winners().map((write) => new Binding(this.element, write));
    rememberDefaults(this.element, this.bindings);
    for (const binding of this.bindings) binding.render(tree, vm.env);

    vm.updateWith(this);
  }

  evaluate({ env }: { env: Environment }): void {
    if (this.sources.every(isCurrent) && this.joinSources.every(areJoinsCurrent)) {
      for (const binding of this.bindings) binding.read().update(env);
      return;
    }

    for (const source of this.sources) if (!isCurrent(source)) source.layers?.checkSize();
    this.rebind(env);

    // Only now, so that after an error in the user's code the next render tries again.
    for (const source of this.sources) source.writes = itemsOf(source.list);
    for (const source of this.joinSources) source.joins = itemsOf(source.list);
  }

  private winners(): Write[] {
    const { sources, joinSources } = this;
    const joins = joinSources.length ? new Map(joinSources.flatMap(itemsOfSource)) : null;

    return winnersOf(sources.map(itemsOfSource), joins, this.element);
  }

  private rebind(env: Environment): void {
    const { element } = this;
    const shown = new Map(this.bindings.map((binding) => [binding.write.name, binding]));

    const next = this.winners().map(
      (write) => shown.get(write.name)?.followedBy(write) ?? new Binding(element, write),
    );

    const names = new Set(next.map(({ write }) => write.name));
    const late = new LateWrites(element, next, env);

    try {
      for (const [name, binding] of shown) {
        if (names.has(name)) continue;

        binding.remove(late);
        shown.delete(name);
      }

      for (const binding of next) {
        const previous = shown.get(binding.write.name);

        if (binding === previous) binding.update(env);
        else binding.replace(previous, late, env);

        shown.set(binding.write.name, binding);
      }
    } finally {
      // A property can refuse its value, and what was written before that stays.
      this.bindings = [...shown.values()];
    }

    this.bindings = next;
  }
}

function itemsOfSource<Item>({ list }: { list: List<Item> }): Item[] {
  return itemsOf(list);
}

function isCurrent({ list, writes }: Source): boolean {
  return itemsOf(list) === writes;
}

function areJoinsCurrent({ list, joins }: JoinSource): boolean {
  return itemsOf(list) === joins;
}
