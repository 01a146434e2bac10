import { refuse } from '../../basics/errors.ts';
import type { Layer } from './layer.ts';
import type { Owner } from './references.ts';

const MAX_SIZE = 1000;

/** All that has been curried onto a component, in the order in which it applies. Immutable. */
export class Layers {
  constructor(readonly list: readonly Layer[]) {}

  /**
   * Adds a layer outside these. Before the caller, layers apply from inner to outer, as if they
   * were written on the invocation. After the caller they apply from outer to inner, as wrappers do.
   */
  with(layer: Layer): Layers {
    const { list } = this;
    const found = list.findIndex(layer.position === 'first' ? isNotFirst : isAfterCaller);
    const at = found < 0 ? list.length : found;

    return new Layers(list.slice(0, at).concat([layer], list.slice(at)));
  }

  /** Layers from JavaScript come to belong to the first template that curries them again. */
  withOwner(owner: Owner): Layers {
    if (!this.list.some(isOwnerless)) return this;
    return new Layers(this.list.map((each) => (isOwnerless(each) ? each.withOwner(owner) : each)));
  }

  /**
   * Throws if there are too many attributes and modifiers, since objects and arrays may come from
   * data. A server runs no modifiers, so there they are neither read nor counted.
   */
  checkSize(isInteractive: boolean, helper?: string): void {
    let size = 0;

    for (const layer of this.list) {
      if (layer.kind === 'attributes') size += layer.count();
      if (layer.kind === 'modifiers' && isInteractive) size += layer.count();
      if (size > MAX_SIZE) helper ??= layer.helper;
    }

    if (size > MAX_SIZE) refuse(helper!, 'at most 1,000 attributes and modifiers', size);
  }
}

function isNotFirst({ position }: Layer): boolean {
  return position !== 'first';
}

function isAfterCaller({ position }: Layer): boolean {
  return position === 'afterCaller';
}

function isOwnerless(layer: Layer): layer is Extract<Layer, { owner: unknown }> {
  return (layer.kind === 'modifiers' || layer.kind === 'rules') && layer.owner === null;
}
