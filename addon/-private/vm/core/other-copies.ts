// All that this copy of the addon knows of others.
//
// An app may have two copies of this addon, with one currying a component that the other made. Each
// then swaps the hidden block that `...attributes` runs. But only one object, the takeover, can
// manage an element's attributes. So the copies share it.
//
// A released copy cannot change. So `SharedTakeover`, `SwappedBlock`, `Write` and `Rule` may gain
// members, but must keep those that they have.
//
// Relies on: all that is applied to one element shares its `operations`, which can be given a key.

import { isObject } from '../../basics/values.ts';
import type { RuleLayer } from './layer.ts';
import { Layers } from './layers.ts';
import type { Operations } from './operations.ts';
import {
  createComputeRef,
  itemsOf,
  propertyRef,
  valueForRef,
  wasKeySet,
  type List,
  type Reference,
} from './references.ts';
import type { KeepOthers, Rule, Snapshot, Write } from './write.ts';

/** Every copy marks the block that it swaps in with this. */
export interface SwappedBlock {
  readonly attrs: true;
}

export function isSwapped(block: unknown): boolean {
  return isObject(block) && 'attrs' in block;
}

const NO_RULES: RuleLayer = {
  kind: 'rules',
  helper: '',
  position: 'first',
  owner: null,
  rules: () => [],
  withOwner: () => NO_RULES,
};

/**
 * A layer with no rules. Applying it makes an element start to save the values that get
 * overwritten. If the target comes from another copy, this is put in front, so that that copy's
 * values are saved too.
 */
export const START_MERGING = new Layers([NO_RULES]);

export interface SharedTakeover {
  /** Moves what has been written to the operations so far into the takeover. */
  collect(operations: Operations): void;
  addWrites(list: List<Write>, limit?: SizeLimit): void;
  addRules(list: List<Rule>): void;
}

/** Is asked whenever a list changes, and throws if it has grown too long. */
export interface SizeLimit {
  checkSize(): void;
}

/** Where every copy looks for the takeover, on an element's operations. */
const KEY = Symbol.for('ember-with-attributes.live-attributes');

export function isTakenOver(operations: Operations): boolean {
  return KEY in operations;
}

/** Gives the takeover that some copy has already made. If there is none, it creates and shares one. */
export function findOrShare(
  operations: Operations & { [KEY]?: Translator | OldTakeover },
  create: () => SharedTakeover,
): SharedTakeover {
  const found = operations[KEY];
  if (found && 'takeover' in found) return found.takeover;

  const translator = new Translator(create());
  if (found) translator.replace(found);

  operations[KEY] = translator;
  return translator.takeover;
}

/**
 * Calls a rule's `keepOthers`, and gives its answer. One from d2e54f7 or 9c01a60 gives none, and
 * then the attribute shows whether it has done more than overwrite.
 */
export function changeKeepingOthers(
  keepOthers: KeepOthers,
  element: Element,
  old: Snapshot | null,
  next: Snapshot | null,
  overwrite: () => void,
): boolean {
  const { name } = (next ?? old)!.write;
  let overwritten: string | null | undefined;

  const answer: boolean | undefined = keepOthers(element, old, next, () => {
    overwrite();
    overwritten = element.getAttribute(name);
  });

  return answer ?? overwritten !== element.getAttribute(name);
}

// The rest translates for two earlier releases: the commit 78f0e17, and the later 51c18b2.

interface OldTakeover {
  sources: OldSource[];
  joinSources?: { list: List<OldRule> }[];
  take(operations: Operations): void;
}

interface OldSource {
  list: List<OldWrite>;
  layers?: SizeLimit;
}

type OldRule = [name: string, merge: Rule['merge']];

/**
 * A write that was made from an object's key has `value` and `object` in 78f0e17, and `key` and
 * `followed` in 51c18b2.
 */
interface OldWrite extends Omit<Write, 'value'> {
  value?: Write['value'];
  object?: Reference;
  key?: string;
  followed?: Followed;
}

interface Followed {
  list: Reference;
  object: object;
}

/** What those releases find on the operations. It has the methods that they call. */
class Translator {
  constructor(readonly takeover: SharedTakeover) {}

  add(operations: Operations, source: OldSource): void {
    this.take(operations);
    this.addSource(source);
  }

  take(operations: Operations): void {
    this.takeover.collect(operations);
  }

  addJoins(list: List<OldRule>): void {
    this.takeover.addRules(translateList(list, ([name, merge]) => ({ name, merge })));
  }

  /** Moves everything out of an old takeover, which still runs but has nothing left to write. */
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

/**
 * A takeover treats a new array as a change, so the translated array is reused until its source
 * changes.
 */
function translateList<Old, New>(list: List<Old>, translate: (item: Old) => New): List<New> {
  let items: Old[] | undefined;
  let translated: New[] = [];

  return createComputeRef(() => {
    const current = itemsOf(list);
    if (current !== items) translated = current.map(translate);
    items = current;
    return translated;
  });
}

function translateWrite(write: OldWrite): Write {
  const object = write.followed ? followedObject(write.followed) : write.object;
  const key = write.key ?? write.name;

  return {
    ...write,
    value: write.value ?? propertyRef(object!, key),
    origin: object
      ? { wasSet: (_name, since) => wasKeySet(valueForRef(object), key, since) }
      : undefined,
    // Their checks cannot do without an element.
    check(value, element) {
      if (element) write.check?.(value, element);
    },
  };
}

function followedObject(followed: Followed): Reference {
  return createComputeRef(() => {
    // Reading the list brings `object` up to date.
    valueForRef(followed.list);
    return followed.object;
  });
}
