// Relies on: the VM asks a block's table only for `parameters`, its compilable only to
// `compile`, and its scope only for `owner`, `getSymbol` and `getBlock`.

import type { Layers } from '../../layer.ts';
import type { Block, Owner } from '../references.ts';
import { hostInstance, type Stretch } from './host.ts';
import { INNER_BLOCK, programsFor } from './opcodes.ts';

const TABLE = { parameters: [] };

/**
 * All three parts of a block: compilable, scope and table. It applies the layers up to the first
 * that has a block of its own, yields to that, and then to another like itself for the rest.
 */
export class LayersBlock implements Stretch {
  readonly end: number;

  static inPlaceOf(scope: Block[1], layers: Layers): LayersBlock {
    // Ember 5.6 to 5.11 check the class of a scope, in production too. So this class comes to
    // inherit from that of the first scope that is Ember's own, and no swapped block.
    if (Reflect.getPrototypeOf(this.prototype) === Object.prototype && !('attrs' in scope)) {
      Reflect.setPrototypeOf(this.prototype, Reflect.getPrototypeOf(scope));
    }

    return new LayersBlock(layers, 0, scope.owner);
  }

  private constructor(
    readonly layers: Layers,
    readonly start: number,
    readonly owner: Owner,
  ) {
    const { list } = layers;
    let end = start;
    while (end < list.length && !list[end]!.block) end++;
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
    return this.end < this.layers.list.length ? hostAndBlocks : hostOnly;
  }

  getSymbol(): object {
    return hostInstance(this);
  }

  getBlock(symbol: number): Block | null {
    const { layers, end } = this;

    if (symbol === INNER_BLOCK) {
      // Ember 5.6 to 5.11 refuse to yield to an empty block.
      const block = layers.list[end]?.block;
      return block?.[0] ? block : null;
    }

    if (end + 1 >= layers.list.length) return null;

    const next = new LayersBlock(layers, end + 1, this.owner);
    return [next, next, next];
  }
}
