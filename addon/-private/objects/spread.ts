import { NONE } from '../basics/values.ts';
import {
  createComputeRef,
  isConstRef,
  isLiteral,
  itemsOf,
  propertyRef,
  revisionOf,
  valueForRef,
  wasKeySet,
  type List,
  type Reference,
} from '../vm/core/references.ts';
import { hashValuesOf } from '../vm/tracking/hash.ts';
import { keysOf, readKey } from './keys.ts';

type MakeEntry<Entry> = (key: string, spread: Spread<Entry>) => Entry;

/**
 * An object among a helper's positional arguments, as in `(withAttributes X object)`.
 * Each of its keys becomes an `Entry`, such as an attribute or a listener.
 */
export class Spread<Entry = never> {
  private knownHashValues: Map<string, Reference> | null | undefined;
  private sharedEntries: List<Entry> | undefined;
  /** The object whose keys were last listed, and the revision at which it replaced another. */
  private lastObject: unknown;
  private replacedAt = 0;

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

  /** Ask this only after `keys`, since a reference is known to be constant only once it is read. */
  get canBeReplaced(): boolean {
    return !this.hashValues && !isConstRef(this.object);
  }

  /** Whether a key has been set since a revision. Replacing the whole object sets none of its keys. */
  wasSet(key: string, since: number): boolean {
    return this.replacedAt <= since && wasKeySet(this.lastObject, key, since);
  }

  keys(): string[] {
    const { hashValues } = this;
    return hashValues ? [...hashValues.keys()] : keysOf(valueForRef(this.object), this.helper);
  }

  /** A reference to one key's value, like `{{object.key}}` in a template. */
  refFor(key: string): Reference {
    return this.hashValues?.get(key) ?? propertyRef(this.object, key);
  }

  /** A cheaper `refFor`, for an entry of an object that can be replaced. It cannot be written to. */
  entryRefFor(key: string): Reference {
    return createComputeRef(() => {
      // This updates `lastObject`, and makes the value depend on it.
      itemsOf(this.sharedEntries!);
      return readKey(this.lastObject || {}, key);
    });
  }

  /** A list with an entry for each key. */
  entries(make: MakeEntry<Entry>): List<Entry> {
    if (this.sharedEntries) return this.sharedEntries;

    // An `(unbound object)` counts as a literal.
    const hasFixedKeys = this.hashValues !== null || isLiteral(this.object);
    const list = hasFixedKeys ? this.keys().map((key) => make(key, this)) : this.follow(make);

    // An object whose reference never changes may be shared between apps or FastBoot requests. Its
    // entries are not kept, because references cache their values and would leak them between apps.
    if (!isConstRef(this.object)) this.sharedEntries = list;
    return list;
  }

  /** Keeps an entry for as long as its key is there, and the same array until the keys change. */
  private follow(make: MakeEntry<Entry>): Reference<Entry[]> {
    let keys: readonly string[] = NONE;
    let entries: Entry[] = [];

    const list = createComputeRef(() => {
      const next = this.keys();
      this.noteReplacement();

      if (next.length !== keys.length || next.some((key, at) => key !== keys[at])) {
        const known = keys.length ? new Map(keys.map((key, at) => [key, entries[at]])) : null;
        entries = next.map((key) => known?.get(key) ?? make(key, this));
        keys = next;
      }

      return entries;
    });

    // The caller asks whether the list and the object are constant, which is known only after this.
    valueForRef(list);
    return list;
  }

  private noteReplacement(): void {
    const object = valueForRef(this.object);
    if (object !== this.lastObject) this.replacedAt = revisionOf(this.object);
    this.lastObject = object;
  }
}
