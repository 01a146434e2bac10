import { keysOf } from './keys.ts';
import { NONE } from './values.ts';
import { hashValuesOf } from './vm/hash.ts';
import {
  createComputeRef,
  isConstRef,
  isLiteral,
  propertyRef,
  valueForRef,
  type List,
  type Reference,
} from './vm/references.ts';

type MakeEntry<Entry> = (key: string, spread: Spread<Entry>) => Entry;

/** An object among a helper's arguments, which stands for its keys. */
export class Spread<Entry = never> {
  private hash: Map<string, Reference> | null | undefined;
  private shared: List<Entry> | undefined;

  static all<Entry>(objects: Reference[], helper: string): readonly Spread<Entry>[] {
    return objects.length ? objects.map((object) => new Spread(object, helper)) : NONE;
  }

  private constructor(
    readonly object: Reference,
    readonly helper: string,
  ) {}

  /** The references that it was given, if it is an inline `(hash)`. */
  get given(): Map<string, Reference> | null {
    if (this.hash === undefined) this.hash = hashValuesOf(this.object);
    return this.hash;
  }

  keys(): string[] {
    return this.given ? [...this.given.keys()] : keysOf(valueForRef(this.object), this.helper);
  }

  /** `{{object.key}}` */
  refFor(key: string): Reference {
    return this.given?.get(key) ?? propertyRef(this.object, key);
  }

  /** A list with an entry for each key. */
  entries(make: MakeEntry<Entry>): List<Entry> {
    if (this.shared) return this.shared;

    const isFixed = this.given ?? isLiteral(this.object);
    const list = isFixed ? this.keys().map((key) => make(key, this)) : this.follow(make);

    // References cache their values. A constant object may outlive the render, the app
    // or the request, so each element reads it through references of its own.
    if (!isConstRef(this.object)) this.shared = list;
    return list;
  }

  /** Each entry stays the same while its key is there, and the array while all keys are. */
  private follow(make: MakeEntry<Entry>): Reference<Entry[]> {
    let keys: readonly string[] = NONE;
    let entries: Entry[] = [];

    const list = createComputeRef(() => {
      const next = this.keys();

      if (next.length !== keys.length || next.some((key, at) => key !== keys[at])) {
        const known = keys.length ? new Map(keys.map((key, at) => [key, entries[at]])) : null;
        entries = next.map((key) => known?.get(key) ?? make(key, this));
        keys = next;
      }

      return entries;
    });

    // Until a reference has been read, nobody knows whether it is constant.
    valueForRef(list);
    return list;
  }
}
