import { refuse } from './errors.ts';
import type { StableText } from './vm/component/stable-text.ts';
import type { Args, Block, List, Owner } from './vm/references.ts';
import type { Write } from './write.ts';

/** One use of one export. It holds its references unread, until an element or an invocation asks. */
export interface Layer {
  /** The export's name, for errors. */
  readonly helper: string;
  /** It applies after the invocation's own attributes and modifiers, and not before them. */
  readonly isLate?: boolean;
  /** Attributes and modifiers that Ember has compiled. */
  readonly block?: Block;
  /** What has to reach an element before any layer does, of this copy of the addon or another. */
  readonly prelude?: Layers;
  /** Whose services its modifiers get. From JavaScript, it has none until it is adopted. */
  readonly owner?: Owner | null;

  /** Says what one element gets. */
  applyTo?(element: ElementParts): void;
  /** Says what one invocation gets. */
  args?(): Args;
  /** Runs when the component is created, and before each of its updates. */
  watch?: (() => void) | undefined;

  /** What Ember fixes when it creates a component. The result is made anew when this changes. */
  readonly shape?: StableText;
  /** How many attributes it has now. */
  countAttributes?(): number;
  /** How many modifiers and listeners it has now. */
  countModifiers?(): number;
  /** Throws now what rendering would throw later. */
  check?(): void;
  /** The same layer, with an owner. */
  adoptedBy?(owner: Owner): Layer;
}

export interface ElementParts {
  /** On a server it is not, and then nothing that a modifier needs may be read. */
  readonly isInteractive: boolean;

  addAttributes(writes: List<Write>): void;
  /** With no owner, they belong to the invocation's. */
  addModifiers(modifiers: List<object>, owner: Owner | null): void;
}

const MAX_SIZE = 1000;

/** All that has been curried onto a component, in the order in which it applies. Immutable. */
export class Layers {
  constructor(readonly list: readonly Layer[]) {}

  /**
   * Adds a layer outside these. It goes between the early ones and the late ones, so the early
   * ones run from inner to outer, as on an invocation, and the late ones back in, as wrappers do.
   */
  with(layer: Layer): Layers {
    const { list } = this;
    const next = new Array<Layer>(list.length + 1);
    const isAfter = (other: Layer): boolean | undefined =>
      layer.prelude ? !other.prelude : other.isLate;
    let at = list.length;

    for (; at > 0 && isAfter(list[at - 1]!); at--) next[at] = list[at - 1]!;
    next[at] = layer;
    while (at-- > 0) next[at] = list[at]!;

    return new Layers(next);
  }

  adoptedBy(owner: Owner): Layers {
    if (!this.list.some(isOwnerless)) return this;
    return new Layers(this.list.map((each) => (isOwnerless(each) ? each.adoptedBy!(owner) : each)));
  }

  /** Bounds the work that an object or an array from data can cause. */
  checkSize(isInteractive: boolean, helper?: string): void {
    let size = 0;

    for (const layer of this.list) {
      size += layer.countAttributes?.() ?? 0;
      if (isInteractive) size += layer.countModifiers?.() ?? 0;
      if (size > MAX_SIZE) helper ??= layer.helper;
    }

    if (size > MAX_SIZE) refuse(helper!, 'at most 1,000 attributes and modifiers', size);
  }
}

function isOwnerless({ owner }: Layer): boolean {
  return owner === null;
}
