// Ember cannot add an attribute to a rendered element, remove one, or change where its value comes
// from. And it often sets a property and not an attribute, so `removeAttribute` is not enough.
//
// So such a change has two steps. The new value is written in its turn, as Ember would write it.
// Once every value has been read, they are all applied to a blank, `fresh`, as in a first render.
// What the change has left behind on the real element is then tidied to match that.

import type { AttributeOperation } from '@glimmer/interfaces';

import { isNullish } from '../../basics/values.ts';
import type { Snapshot } from '../core/write.ts';
import { blankOf, blankWith, converted, tryProperty } from './blank.ts';
import { dryRun, propertyOf, renderTo, setAttribute } from './dom.ts';
import { haveSameValue } from './snapshot.ts';

export type Tidy = (fresh: Element) => void;

/**
 * Takes a name from `old` to `next`, and gives the second step. `isShared` says that the attribute
 * is also set under another spelling. To remove and restore `tabindex` would blur the element.
 */
export function rewrite(
  element: Element,
  old: Snapshot | null,
  next: Snapshot | null,
  operation: AttributeOperation,
  isShared: boolean,
): Tidy {
  const { name, namespace } = (next ?? old)!.write;
  const property = propertyOf(operation);
  const read = (from = element): unknown => property && Reflect.get(from, property);
  const oldValue = property && converted(old?.value, element, property);
  const hasValue = !!next && !isNullish(next.value);
  const isTrade = !!old && hasValue && differOnlyInAttribute(old, next, element, read);

  if (!hasValue && !isShared) element.removeAttribute(name);
  const before = read();
  let isSet = isTrade;

  // An operation skips an update to the value that it has cached, so it must see this one too.
  if (isTrade) dryRun(operation, next.isStatic ? null : next.value);
  else if (hasValue)
    renderTo(element, next, operation, (...args) => (isSet = Reflect.set(element, ...args)));
  const isStale = !isSet && Object.is(before, read());

  return (fresh) => {
    const reflections = property ? reflectionsOf(element, property, [oldValue, read(fresh)]) : [];
    // A property such as `volume` or an input's `value` does not show in any attribute.
    const isHidden = property && !reflections.length;
    if (isTrade && !isHidden) return;

    const kept = read();

    for (const each of [name, ...reflections]) {
      const text = fresh.getAttribute(each);

      if (text === null) element.removeAttribute(each);
      else if (text !== element.getAttribute(each)) setAttribute(element, each, text, namespace);
    }

    if (isHidden && isSet) ensure(element, property, kept);
    if (isHidden && isStale) reset(element, fresh, property);
  };
}

/**
 * A static `value="a"` and a bound `'a'` give the property the same value, and differ at most in
 * whether the attribute is there. When one replaces the other, any typed text has to stay.
 */
function differOnlyInAttribute(
  old: Snapshot,
  next: Snapshot,
  element: Element,
  read: (from: Element) => unknown,
): boolean {
  if (old.isStatic === next.isStatic || !haveSameValue(old, next)) return false;

  const [a, b] = [blankWith([old], element), blankWith([next], element)];
  const texts = [a, b].map((blank) => blank.getAttribute(old.write.name));
  return Object.is(read(a), read(b)) && (texts[0] === texts[1] || texts.includes(null));
}

/** The attributes that change when a property is set, such as `class` for `className`. */
function reflectionsOf(element: Element, property: string, values: unknown[]): string[] {
  return values.flatMap((value) => {
    const probe = blankOf(element);
    tryProperty(probe, property, value);
    return probe.getAttributeNames();
  });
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
