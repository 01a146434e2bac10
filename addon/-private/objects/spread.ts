import { NONE } from '../basics/values.ts';
import {
  createComputeRef,
  isConstRef,
  isLiteral,
  propertyRef,
  valueForRef,
  type List,
  type Reference,
} from '../vm/core/references.ts';
import { hashValuesOf } from '../vm/tracking/hash.ts';
import { keysOf } from './keys.ts';

type MakeEntry<Entry> = (key: string, spread: Spread<Entry>) => Entry;

/**
 * An object among a helper's positional arguments, as in `(withAttributes X object)`.
 * Each of its keys becomes an `Entry`, such as an attribute or a listener.
 */
export class Spread<Entry = never> {
  private knownHashValues: Map<string, Reference> | null | undefined;
  private sharedEntries: List<Entry> | undefined;

  static all<Entry>(objects: Reference[], helper: string): readonly Spread<Entry>[] {
    return objects.length ? objects.map((object) => new Spread(object, helper)) : NONE;
  }

  private constructor(
    readonly object: Reference,
    readonly helper: string,
  ) {}

  /** If the object is an inline `(hash)`, the reference under each of its keys. Otherwise `null`. */
  get hashValues(): Map<string, Reference> | null {
    if (this.knownHashValues === undefined) this.knownHashValues = hashValuesOf(this.object);
    return this.knownHashValues;
  }

  keys(): string[] {
    const { hashValues } = this;
    return hashValues ? [...hashValues.keys()] : keysOf(valueForRef(this.object), this.helper);
  }

  /** `{{object.key}}` */
  refFor(key: string): Reference {
    return this.hashValues?.get(key) ?? propertyRef(this.object, key);
  }

  /** A list with an entry for each key. */
  entries(make: MakeEntry<Entry>): List<Entry> {
    if (this.sharedEntries) return this.sharedEntries;

    const hasFixedKeys = this.hashValues ?? isLiteral(this.object);
    const list = hasFixedKeys ? this.keys().map((key) => make(key, this)) : this.follow(make);

    // References cache their values. A constant object may be in module scope, where it outlives
    // the app or the request. So each element reads such an object through references of its own.
    if (!isConstRef(this.object)) this.sharedEntries = list;
    return list;
  }

  /** Keeps an entry for as long as its key is there, and the same array until the keys change. */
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

    // `isConstRef` can answer only for a reference that has been read.
    valueForRef(list);
    return list;
  }
}
