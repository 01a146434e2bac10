// Relies on: the VM asks a block's table only for `parameters`, its compilable only to
// `compile`, and its scope only for `owner`, `getSymbol` and `getBlock`.

import type { Layers } from '../../layer.ts';
import type { Block, Owner } from '../references.ts';
import { hostInstance, type Stretch } from './host.ts';
import { INNER_BLOCK, programsFor } from './opcodes.ts';

const TABLE = { parameters: [] };

/**
 * All three parts of a block: compilable, scope and table. It applies layers until it comes to a
 * block that Ember has compiled, yields to that, and then to another like itself for the rest.
 */
export class LayersBlock implements Stretch {
  readonly end: number;

  static inPlaceOf(block: Block, layers: Layers): LayersBlock {
    const [compilable, scope] = block;

    // Ember 5.6 to 5.11 check the class of a scope, in production too. So this class comes to
    // inherit from that of the first scope that is Ember's own, and no swapped block.
    if (Reflect.getPrototypeOf(this.prototype) === Object.prototype && !('attrs' in scope)) {
      Reflect.setPrototypeOf(this.prototype, Reflect.getPrototypeOf(scope));
    }

    return new LayersBlock(layers, 0, scope.owner, compilable && block);
  }

  private constructor(
    readonly layers: Layers,
    readonly start: number,
    readonly owner: Owner,
    /** The invocation's own block, until its turn, which is just before the late layers. */
    private readonly own: Block | null,
  ) {
    const { list } = layers;
    let end = start;
    while (end < list.length && !list[end]!.block && !(own && list[end]!.isLate)) end++;
    this.end = end;
  }

  /** How every release of this addon knows a swapped block. */
  get attrs(): boolean {
    return true;
  }

  get parameters(): number[] {
    return TABLE.parameters;
  }

  get symbolTable(): object {
    return TABLE;
  }

  compile(context: object): unknown {
    const { hostOnly, hostAndBlocks } = programsFor(context);
    return this.own || this.end < this.layers.list.length ? hostAndBlocks : hostOnly;
  }

  getSymbol(): object {
    return hostInstance(this);
  }

  getBlock(symbol: number): Block | null {
    const { layers, end, owner } = this;
    const curried = layers.list[end]?.block;

    if (symbol === INNER_BLOCK) {
      // Ember 5.6 to 5.11 refuse to yield to an empty block.
      const block = curried ?? this.own;
      return block?.[0] ? block : null;
    }

    const start = curried ? end + 1 : end;
    const own = curried ? this.own : null;
    if (!own && start === layers.list.length) return null;

    const next = new LayersBlock(layers, start, owner, own);
    return [next, next, next];
  }
}
