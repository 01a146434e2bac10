// The block that takes the place of an invocation's own attributes and modifiers.
//
// When the target reaches `...attributes`, the VM runs this block. It applies as many layers as it
// can, and stops at a block that Ember has compiled: the caller's own, or that of a `<Curried>`.
// It yields to that one, and then to another `LayersBlock` for the layers that are left.
//
// Relies on: to the VM, a block is three objects. It asks the first (the compilable) only to
// `compile`, the second (the scope) only for `owner`, `getSymbol` and `getBlock`, and the third
// (the symbol table) only for `parameters`. One `LayersBlock` plays all three.

import type { Layer } from '../core/layer.ts';
import type { Layers } from '../core/layers.ts';
import { isSwapped, type SwappedBlock } from '../core/other-copies.ts';
import type { Block, Owner } from '../core/references.ts';
import { Host } from './host.ts';
import { COMPILED_BLOCK, HOST, programsFor, type Context } from './opcodes.ts';

const TABLE = { parameters: [] };

export class LayersBlock implements SwappedBlock {
  /** The index of the first layer that has to wait for a compiled block. */
  private readonly end: number;
  /** Kept only while the program runs. Each `...attributes` gets a new one. */
  private host: Host | null = null;

  static inPlaceOf(callersBlock: Block, layers: Layers): LayersBlock {
    const [compilable, scope] = callersBlock;

    // Ember 5.6 to 5.11 check that a scope is an instance of their own class, in production too.
    // That class is not exported. So the first time we see a real scope, we make `LayersBlock`
    // inherit from it.
    if (Reflect.getPrototypeOf(this.prototype) === Object.prototype && !isSwapped(scope)) {
      Reflect.setPrototypeOf(this.prototype, Reflect.getPrototypeOf(scope));
    }

    return new LayersBlock(layers, 0, scope.owner, compilable ? callersBlock : null);
  }

  private constructor(
    private readonly layers: Layers,
    /** The index of the first layer that has not been applied yet. */
    private readonly start: number,
    readonly owner: Owner,
    /** `null` if the caller wrote no attributes or modifiers, or if they have been applied. */
    private readonly callersBlock: Block | null,
  ) {
    const { list } = layers;
    let end = start;

    while (end < list.length && !this.stopsAt(list[end]!)) end++;
    this.end = end;
  }

  private stopsAt({ kind, position }: Layer): boolean {
    return kind === 'block' || (position === 'afterCaller' && this.callersBlock !== null);
  }

  /** Tells every copy of this addon that the block has been swapped. */
  get attrs(): true {
    return true;
  }

  get parameters(): number[] {
    return TABLE.parameters;
  }

  /** Ember's checks of a compilable block look for this. */
  get symbolTable(): object {
    return TABLE;
  }

  /**
   * Returns ready-made instructions for the VM. They call `getSymbol` for a host (see host.ts),
   * which applies the layers from `start` to `end`. If anything remains, they yield to it through
   * `getBlock`.
   */
  compile(context: Context): unknown {
    this.host = new Host(this.layers, this.start, this.end, this.owner, context.env!);

    const [hostOnly, hostAndBlocks] = programsFor(context);
    const isAnythingLeft = this.callersBlock !== null || this.end < this.layers.list.length;
    return isAnythingLeft ? hostAndBlocks : hostOnly;
  }

  /** The program asks for the host, and once that has been applied, for its updater. */
  getSymbol(symbol: number): object {
    const host = this.host!;
    if (symbol === HOST) return host.instance();

    this.host = null;
    return host.updater();
  }

  /** The program asks twice: for the compiled block, and then for a block with the remaining layers. */
  getBlock(symbol: number): Block | null {
    const { layers, end, owner } = this;
    const stop = layers.list[end];
    const curriedBlock = stop?.kind === 'block' ? stop.block : null;

    if (symbol === COMPILED_BLOCK) {
      // Ember 5.6 to 5.11 refuse to yield to a block that has nothing to compile.
      const block = curriedBlock ?? this.callersBlock;
      return block?.[0] ? block : null;
    }

    // After the block of a `<Curried>`, the caller's is still to come.
    const start = curriedBlock ? end + 1 : end;
    const callersBlock = curriedBlock ? this.callersBlock : null;
    if (!callersBlock && start === layers.list.length) return null;

    const rest = new LayersBlock(layers, start, owner, callersBlock);
    return [rest, rest, rest];
  }
}
