// Makes a `Change` to a built-in attribute, so that the element ends as a fresh render would leave
// it. Ember often sets a property and not an attribute, so `removeAttribute` is not enough.
//
// There are two steps. `rewrite` writes the new value in its turn, as Ember would write it. Once
// every value has been read, they are all applied to a blank, `fresh`, as in a first render. Then
// `tidy` makes what the change has left behind on the real element match that.
//
// Relies on: an operation remembers the last value that it has set, and skips an update to it.

import type { Snapshot } from '../core/write.ts';
import { blankOf, blankWith, converted, tryProperty } from './blank.ts';
import { hasValue, type Change } from './change.ts';
import { dryRun, propertyOf, renderTo, setAttribute } from './dom.ts';
import { haveSameValue } from './snapshot.ts';

/** What the first step did to the name's property, if it has one. */
type Outcome =
  /** Nothing had to be written. See `isTrade`. */
  | 'traded'
  | 'set'
  /** An attribute was written, and the property followed it. */
  | 'followed'
  /** It may still have what the old write gave it. */
  | 'stale';

/** What the first step leaves for the second. */
export interface Rewritten {
  readonly change: Change;
  /** Where Ember sets a bound value. There is none if it sets an attribute. */
  readonly property: string | undefined;
  /** The old value, in a form that a blank can be given. */
  readonly oldValue: unknown;
  readonly outcome: Outcome;
}

export function rewrite(change: Change): Rewritten {
  const { element, old, operation } = change;
  const property = propertyOf(operation);
  const oldValue = property === undefined ? undefined : converted(old?.value, element, property);

  return { change, property, oldValue, outcome: writeNext(change, property) };
}

function writeNext(change: Change, property: string | undefined): Outcome {
  const { element, name, old, next, operation, isShared } = change;

  if (next === null || !hasValue(next)) {
    // To remove `tabindex` only to put it back for `tabIndex` would blur the element.
    if (!isShared) element.removeAttribute(name);
    return 'stale';
  }

  if (old !== null && isTrade(old, next, element, property)) {
    // The operation has to see this value too, or it could skip the next update.
    dryRun(operation, next.isStatic ? null : next.value);
    return 'traded';
  }

  const before = read(element, property);
  let isSet = false;
  renderTo(element, next, operation, (key, value) => (isSet = Reflect.set(element, key, value)));

  if (isSet) return 'set';
  return Object.is(before, read(element, property)) ? 'stale' : 'followed';
}

/**
 * A static `value="a"` and a bound `'a'` give the property the same value, and differ at most in
 * whether the attribute is there. When one replaces the other, any typed text has to stay.
 */
function isTrade(
  old: Snapshot,
  next: Snapshot,
  element: Element,
  property: string | undefined,
): boolean {
  if (old.isStatic === next.isStatic || !haveSameValue(old, next)) return false;

  const withOld = blankWith([old], element);
  const withNext = blankWith([next], element);
  if (!Object.is(read(withOld, property), read(withNext, property))) return false;

  const oldText = withOld.getAttribute(old.write.name);
  const nextText = withNext.getAttribute(old.write.name);
  return oldText === nextText || oldText === null || nextText === null;
}

export function tidy({ change, property, oldValue, outcome }: Rewritten, fresh: Element): void {
  const { element } = change;
  const reflections =
    property === undefined
      ? []
      : reflectionsOf(element, property, [oldValue, read(fresh, property)]);

  // The usual case: attributes hold the whole state of this name.
  if (property === undefined || reflections.length > 0) {
    if (outcome !== 'traded') copyAttributes([change.name, ...reflections], fresh, change);
    return;
  }

  // A property such as `volume` or an input's `value` shows in no attribute. But the attribute of
  // the same name may be its default, so copying that can change it.
  const value = read(element, property);
  copyAttributes([change.name], fresh, change);

  if (outcome === 'set' || outcome === 'traded') ensure(element, property, value);
  if (outcome === 'stale') reset(element, fresh, property);
}

/** The attributes that change when a property is set, such as `class` for `className`. */
function reflectionsOf(element: Element, property: string, values: unknown[]): string[] {
  return values.flatMap((value) => {
    const probe = blankOf(element);
    tryProperty(probe, property, value);
    return probe.getAttributeNames();
  });
}

function copyAttributes(names: string[], fresh: Element, { element, namespace }: Change): void {
  for (const name of names) {
    const text = fresh.getAttribute(name);

    if (text === null) element.removeAttribute(name);
    else if (text !== element.getAttribute(name)) setAttribute(element, name, text, namespace);
  }
}

/** Gives a property the value that it has after a fresh render. */
function reset(element: Element, fresh: Element, name: string): void {
  // A select and a textarea get their default from their children.
  const { tagName, ownerDocument } = fresh;
  const property = tagName === 'SELECT' && name === 'value' ? 'selectedIndex' : name;

  if (property === 'selectedIndex' || (tagName === 'TEXTAREA' && name === 'value')) {
    fresh.replaceChildren(
      ...Array.from(element.childNodes, (child) => ownerDocument.importNode(child, true)),
    );
  }

  ensure(element, property, Reflect.get(fresh, property));
}

function ensure(element: Element, property: string, value: unknown): void {
  if (!Object.is(value, Reflect.get(element, property))) Reflect.set(element, property, value);
}

function read(element: Element, property: string | undefined): unknown {
  return property === undefined ? undefined : Reflect.get(element, property);
}
