import { refuse, type Helper } from '../../basics/errors.ts';
import type { InvocationArgs, Layer, OwnedLayer } from './layer.ts';
import type { Owner } from './references.ts';

const MAX_SIZE = 1000;

/** All that has been curried onto a component, in the order in which it applies. Immutable. */
export class Layers {
  constructor(readonly list: readonly Layer[]) {}

  /** Rules are always first in the list. */
  get hasRules(): boolean {
    return this.list[0]?.kind === 'rules';
  }

  get canArgumentsChange(): boolean {
    return this.list.some((layer) => layer.kind === 'arguments' && layer.canChange);
  }

  /** The arguments that each layer gives to one invocation, from the innermost layer outwards. */
  args(): InvocationArgs[] {
    return this.list.filter((layer) => 'args' in layer).map((layer) => layer.args());
  }

  /**
   * Adds the layer of an enclosing helper. The order is: the `first` layers; the `beforeCaller`
   * layers, innermost first; what the caller writes on the invocation; and the `afterCaller`
   * layers, outermost first, as with nested wrapper components.
   */
  with(layer: Layer): Layers {
    const { list } = this;
    const found = list.findIndex(layer.position === 'first' ? isNotFirst : isAfterCaller);
    const at = found < 0 ? list.length : found;

    // Each row of a long list may do this several times, and `splice` and `concat` are slow.
    const next = new Array<Layer>(list.length + 1);
    for (let from = 0; from < list.length; from++) next[from < at ? from : from + 1] = list[from]!;
    next[at] = layer;

    return new Layers(next);
  }

  /** Layers that were made in JavaScript have no owner. This gives them that of a template. */
  withOwner(owner: Owner): Layers {
    if (!this.list.some(isOwnerless)) return this;
    return new Layers(this.list.map((each) => (isOwnerless(each) ? each.withOwner(owner) : each)));
  }

  /**
   * Throws if there are too many attributes and modifiers, as there may be in an object from an
   * API. A server runs no modifiers, so it must not read them in order to count them.
   */
  checkSize(countModifiers = true, helper?: Helper): void {
    let size = 0;

    for (const layer of this.list) {
      if (layer.kind === 'attributes') size += layer.count();
      if (layer.kind === 'modifiers' && countModifiers) size += layer.count();

      // The error names the layer at which the limit is passed.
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

function isOwnerless(layer: Layer): layer is OwnedLayer {
  return 'owner' in layer && layer.owner === null;
}
