import { keysOf } from './keys.ts';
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

  constructor(
    private readonly object: Reference,
    private readonly helper: string,
    private readonly makeEntry: MakeEntry<Entry>,
  ) {}

  entries(): List<Entry> {
    if (this.shared) return this.shared;

    const hash = hashValuesOf(this.object);
    const list = hash ? [...hash].map(([key, value]) => this.makeEntry(key, value)) : this.follow();

    // References cache their values. A constant object may outlive the render, the app
    // or the request, so each element reads it through references of its own.
    if (!isConstRef(this.object)) this.shared = list;
    return list;
  }

  /** An entry stays the same while its key is there, and the list while they all are. */
  private follow(): Reference<Entry[]> {
    const { object, helper, makeEntry } = this;
    let byKey = new Map<string, Entry>();
    let entries: Entry[] = [];

    const entryFor = (key: string): Entry =>
      byKey.get(key) ?? makeEntry(key, propertyRef(object, key), object);

    const list = createComputeRef(() => {
      const keys = keysOf(object, helper);

      if (keys.length !== entries.length || !keys.every((key) => byKey.has(key))) {
        entries = keys.map(entryFor);
        byKey = new Map(keys.map((key, index) => [key, entries[index]!]));
      }

      return entries;
    });

    // Until a reference has been read, nobody knows whether it is constant.
    valueForRef(list);
    return list;
  }
}
