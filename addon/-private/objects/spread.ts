import { isDevelopingApp, macroCondition } from '@embroider/macros';

import type { Helper } from '../basics/errors.ts';
import { descriptorOf, haveSameItems, NONE } from '../basics/values.ts';
import {
  consumeTag,
  createComputeRef,
  getProp,
  isConstRef,
  isLiteral,
  itemsOf,
  propertyRef,
  revisionOf,
  untrack,
  valueForRef,
  wasKeySet,
  withTag,
  type List,
  type Reference,
  type Tag,
} from '../vm/core/references.ts';
import { hashValuesOf } from '../vm/tracking/hash.ts';
import { followKeys } from '../vm/tracking/objects.ts';
import { about } from '../warnings/calls.ts';
import { constantsOf, isPlainValue, keysOf } from './keys.ts';

type MakeEntry<Entry> = (key: string, spread: Spread<Entry>) => Entry;

/**
 * An object among a helper's positional arguments, as in `(withAttributes X object)`.
 * Each of its keys becomes an `Entry`, such as an attribute or a listener.
 */
export class Spread<Entry = never> {
  private knownFixedValues: Map<string, Reference> | null | undefined;
  private sharedEntries: List<Entry> | undefined;
  /** The object whose keys were last listed, and the revision at which it replaced another. */
  private lastObject: unknown;
  private replacedAt = 0;
  /** What each getter read when it last ran, so that `wasSet` need not run it. */
  private tags: Map<string, Tag> | undefined;

  static all<Entry>(objects: Reference[], helper: Helper): readonly Spread<Entry>[] {
    return objects.length > 0 ? objects.map((object) => new Spread(object, helper)) : NONE;
  }

  private constructor(
    readonly object: Reference,
    readonly helper: Helper,
  ) {
    if (macroCondition(isDevelopingApp())) this.helper = about(helper, object);
  }

  /** If keys cannot come and go, as in an inline `(hash)` or a frozen object, the reference under each. */
  get fixedValues(): Map<string, Reference> | null {
    const { object, helper } = this;

    if (this.knownFixedValues === undefined) {
      // Untracked, because a result is made from this answer, and may depend only on its target.
      const constants = (): Map<string, Reference> | null =>
        constantsOf(valueForRef(object), helper);
      this.knownFixedValues =
        hashValuesOf(object) ?? (isConstRef(object) ? untrack(constants) : null);
    }

    return this.knownFixedValues;
  }

  /** An `(unbound object)` counts as a literal. */
  get hasFixedKeys(): boolean {
    return this.fixedValues !== null || isLiteral(this.object);
  }

  /** Whether a key has been set since a revision. Replacing the whole object sets none of its keys. */
  wasSet(key: string, since: number): boolean {
    return this.replacedAt <= since && wasKeySet(this.lastObject, key, since, this.tags?.get(key));
  }

  keys(): string[] {
    const { fixedValues } = this;
    return fixedValues ? [...fixedValues.keys()] : keysOf(valueForRef(this.object), this.helper);
  }

  /** A key's value, unless it has a getter. */
  storedValue(key: string): unknown {
    return descriptorOf(valueForRef(this.object), key).value;
  }

  /** A reference to one key's value, like `{{object.key}}` in a template. */
  refFor(key: string): Reference {
    return this.fixedValues?.get(key) ?? propertyRef(this.object, key);
  }

  /**
   * A cheaper `refFor`, which cannot be written to. To track each key by itself is the main cost of
   * an object, so a plain value depends on the whole object, which hears of any `set`.
   */
  entryRefFor(key: string): Reference {
    return createComputeRef(() => {
      // Writing an earlier key can run a listener that replaces the object, so `lastObject` may be old.
      const object = untrack(() => valueForRef(this.object)) || {};

      if (isPlainValue(object, key)) {
        if (this.sharedEntries) itemsOf(this.sharedEntries);
        else followKeys(object);

        // SAFETY: any key of any object may be read.
        return (object as Record<string, unknown>)[key];
      }

      const [value, tag] = withTag(() => getProp(object, key));
      this.tags ??= new Map();
      this.tags.set(key, tag);

      // The value depends on what its getter has read, and on which object this is.
      consumeTag(tag);
      valueForRef(this.object);
      return value;
    });
  }

  /** A list with an entry for each key. */
  entries(make: MakeEntry<Entry>): List<Entry> {
    if (this.sharedEntries) return this.sharedEntries;

    const list = this.hasFixedKeys ? this.keys().map((key) => make(key, this)) : this.follow(make);

    // An object whose reference never changes may be shared between apps or FastBoot requests.
    // References cache their values, and would leak them between those, unless the object is frozen.
    if (this.fixedValues || !isConstRef(this.object)) this.sharedEntries = list;
    return list;
  }

  /** Keeps an entry for as long as its key is there, and the same array until the keys change. */
  private follow(make: MakeEntry<Entry>): Reference<Entry[]> {
    let keys: readonly string[] = NONE;
    let entries: Entry[] = [];

    const list = createComputeRef(() => {
      const next = this.keys();
      const object = valueForRef(this.object);
      if (object !== this.lastObject) this.replacedAt = revisionOf(this.object);
      this.lastObject = object;

      if (!haveSameItems(next, keys)) {
        // Each row of a long list comes here once with no keys, and would make a map for nothing.
        const known = keys.length > 0 ? new Map(keys.map((key, at) => [key, entries[at]])) : null;
        entries = next.map((key) => known?.get(key) ?? make(key, this));
        keys = next;
        this.tags = undefined;
      }

      return entries;
    });

    // The caller asks whether the list and the object are constant, which is known only after this.
    valueForRef(list);
    return list;
  }
}
