// Two addons may each bring a copy of this one, and both may curry onto the same element. Only one
// of them can take over its attributes, so the others find that takeover and hand it their writes.
//
// A released copy cannot change. So `Takeover`, and the `Write` that it is given, may gain members
// but must keep those they have. Two earlier releases spoke differently, and are translated below.

import type { Join, Write } from '../write.ts';
import type { Operations } from './element/operations.ts';
import { followKey } from './objects.ts';
import { createComputeRef, itemsOf, valueForRef, type List, type Reference } from './references.ts';

export interface Takeover {
  /** Takes out of the operations what has been written to them so far. */
  collect(operations: Operations): void;
  addWrites(list: List<Write>, limit?: Limit): void;
  addJoins(list: List<Join>): void;
}

/** Throws if a list has grown too long. */
export interface Limit {
  checkSize(): void;
}

const KEY = Symbol.for('ember-with-attributes.live-attributes');

export function isTakenOver(operations: Operations): boolean {
  return KEY in operations;
}

/** The takeover that is on these operations already, or else a new one. */
export function sharedOn(
  operations: Operations & { [KEY]?: Translator | OldTakeover },
  create: () => Takeover,
): Takeover {
  const found = operations[KEY];
  if (found && 'takeover' in found) return found.takeover;

  const translator = new Translator(create());
  if (found) translator.replace(found);

  operations[KEY] = translator;
  return translator.takeover;
}

// What follows is for releases 78f0e17 and 51c18b2.

interface OldTakeover {
  sources: OldSource[];
  joinSources?: { list: List<OldJoin> }[];
  take(operations: Operations): void;
}

type OldJoin = [name: string, value: Join['value']];

interface OldSource {
  list: List<OldWrite>;
  layers?: Limit;
}

interface OldWrite extends Omit<Write, 'value'> {
  value?: Write['value'];
  /** The object that `value` is a key of. */
  object?: Reference;
  /** In place of a `value`: a key, and an object that is up to date once `list` has been read. */
  key?: string;
  followed?: { list: Reference; object: object };
}

/** Has the methods that those releases call. */
class Translator {
  constructor(readonly takeover: Takeover) {}

  add(operations: Operations, source: OldSource): void {
    this.takeover.collect(operations);
    this.addSource(source);
  }

  take(operations: Operations): void {
    this.takeover.collect(operations);
  }

  addJoins(list: List<OldJoin>): void {
    this.takeover.addJoins(translateList(list, ([name, value]) => ({ name, value })));
  }

  /** Leaves the old takeover with nothing to write. */
  replace(old: OldTakeover): void {
    for (const source of old.sources) this.addSource(source);
    for (const { list } of old.joinSources ?? []) this.addJoins(list);

    old.sources = [];
    old.joinSources = [];
    old.take = (operations) => this.take(operations);
  }

  private addSource({ list, layers }: OldSource): void {
    this.takeover.addWrites(translateList(list, translateWrite), layers);
  }
}

/** Gives the same array for as long as the old list does. */
function translateList<Old, New>(list: List<Old>, translate: (item: Old) => New): List<New> {
  let items: Old[] | undefined;
  let translated: New[] = [];

  return createComputeRef(() => {
    if (itemsOf(list) !== items) translated = (items = itemsOf(list)).map(translate);
    return translated;
  });
}

function translateWrite(write: OldWrite): Write {
  const { followed, key = write.name } = write;
  const object = followed
    ? createComputeRef(() => (valueForRef(followed.list), followed.object))
    : write.object;

  const own = object && followKey(object, key);

  return {
    ...write,
    value: write.value ?? own!.value,
    wasSet: own?.wasSet,
    // Their checks need an element, which a value that is being joined does not come with.
    check: (value, element) => element && write.check?.(value, element),
  };
}
