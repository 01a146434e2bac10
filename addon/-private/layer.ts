import { refuse } from './errors.ts';
import type { Args, Block, List, Owner, Reference } from './vm/references.ts';

/** One use of one export. It holds its references unread, until an element or an invocation asks. */
export interface Layer {
  /** The export's name, for errors. */
  readonly helper: string;
  /** It applies after the invocation's own attributes and modifiers, and not before them. */
  readonly isLate?: boolean;
  /** Attributes and modifiers that Ember has compiled. */
  readonly block?: Block;

  /** Says what one element gets. */
  applyTo?(element: ElementParts): void;
  /** Says what one invocation gets. */
  args?(): Args;

  /** What Ember fixes when it creates a component. The result is made anew when this changes. */
  shape?(): string;
  /** How many attributes and modifiers it has now. */
  size?(): number;
  /** Throws now what rendering would throw later. */
  check?(): void;
  /** The same layer, for an owner, if it needs one and has none. */
  adoptedBy?(owner: Owner): Layer;
}

export interface ElementParts {
  addAttributes(writes: List<Write>): void;
  /** With no owner, they belong to the invocation's. */
  addModifiers(modifiers: List<object>, owner: Owner | null): void;
}

/** Copies of this addon pass these to each other, so a field must keep its name and meaning. */
export interface Write {
  name: string;
  /** A string is a static attribute. */
  value: Reference | string;
  namespace: string | null;
  /** It was written in triple curlies. */
  trusting?: boolean;
  /** The object that it is a key of. */
  object?: Reference;
  /** The event to listen for, if the value is a function and Ember has no property to put it in. */
  event?: string;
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
    const firstLate = list.findIndex(({ isLate }) => isLate);

    return new Layers(
      firstLate < 0
        ? list.concat([layer])
        : list.slice(0, firstLate).concat([layer], list.slice(firstLate)),
    );
  }

  adoptedBy(owner: Owner): Layers {
    if (!this.list.some((layer) => 'adoptedBy' in layer)) return this;
    return new Layers(this.list.map((layer) => layer.adoptedBy?.(owner) ?? layer));
  }

  /** Bounds the work that an object or an array from data can cause. */
  checkSize(helper?: string): void {
    let size = 0;

    for (const layer of this.list) {
      size += layer.size?.() ?? 0;
      if (size > MAX_SIZE) helper ??= layer.helper;
    }

    if (size > MAX_SIZE) refuse(helper!, 'at most 1,000 attributes and modifiers', size);
  }
}
