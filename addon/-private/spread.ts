import { keysOf } from './keys.ts';
import { NONE } from './values.ts';
import {
  createComputeRef,
  hashValuesOf,
  isConstRef,
  propertyRef,
  valueForRef,
  type List,
  type Reference,
} from './vm/references.ts';

/** `object` is given if a new object can take its place. */
type MakeEntry<Entry> = (key: string, value: Reference, object?: Reference) => Entry;

/** An object, as a list with an entry for each of its keys. */
export class Spread<Entry> {
  private shared: List<Entry> | undefined;

  static all<Entry>(
    objects: Reference[],
    helper: string,
    makeEntry: MakeEntry<Entry>,
  ): readonly Spread<Entry>[] {
    return objects.length ? objects.map((object) => new Spread(object, helper, makeEntry)) : NONE;
  }

  private constructor(
    private readonly object: Reference,
    private readonly helper: string,
    private readonly makeEntry: MakeEntry<Entry>,
  ) {}

  keys(): string[] {
    return keysOf(this.object, this.helper);
  }

  entries(): List<Entry> {
    if (this.shared) return this.shared;

    const hash = hashValuesOf(this.object);
    const list = hash ? [...hash].map(([key, value]) => this.makeEntry(key, value)) : this.follow();

    // References cache their values. A constant object may outlive the render, the app
    // or the request, so each element reads it through references of its own.
    if (!isConstRef(this.object)) this.shared = list;
    return list;
  }

  /** An entry stays the same while its key is there, and the list while the keys do. */
  private follow(): Reference<Entry[]> {
    const { object, makeEntry } = this;
    let keys: string[] = [];
    let entries: Entry[] = [];

    const list = createComputeRef(() => {
      const next = this.keys();
      if (next.length === keys.length && next.every((key, at) => key === keys[at])) return entries;

      const known = new Map(keys.map((key, at) => [key, entries[at]]));
      entries = next.map(
        (key) => known.get(key) ?? makeEntry(key, propertyRef(object, key), object),
      );
      keys = next;
      return entries;
    });

    // Until a reference has been read, nobody knows whether it is constant.
    valueForRef(list);
    return list;
  }
}
