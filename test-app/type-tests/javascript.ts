import {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
  withModifiers,
} from 'ember-with-attributes';
import { expectTypeOf } from 'expect-type';

import {
  anywhere,
  Button,
  handler,
  List,
  Maybe,
  NoElement,
  onCanvas,
  onCustom,
} from './fixtures.ts';

import type { WithBoundArgs } from '@glint/template';
import type Registry from 'ember-with-attributes/template-registry';

expectTypeOf(withAttributes(Button, { type: 'submit', 'data-x': 1 })).toEqualTypeOf<
  typeof Button
>();
expectTypeOf(withAttributes(Maybe)).toEqualTypeOf<typeof Button | null>();
expectTypeOf(withModifiers(Button, anywhere, [anywhere, false])).toEqualTypeOf<typeof Button>();
expectTypeOf(withArguments(Button, { label: 'a' })).toExtend<
  WithBoundArgs<typeof Button, 'label'>
>();

expectTypeOf(withListeners(Button, { click: handler }, null, undefined, false)).toEqualTypeOf<
  typeof Button
>();
expectTypeOf(withListeners(List, { 'my-event': onCustom })).toEqualTypeOf<typeof List>();
expectTypeOf(withListeners(Maybe, { click: undefined })).toEqualTypeOf<typeof Button | null>();

// An inline handler is typed by its event's name, and by the target's element.
withListeners(Button, {
  keydown: (event) => {
    expectTypeOf(event).toEqualTypeOf<KeyboardEvent & { currentTarget: HTMLButtonElement }>();
  },
  'my-event': (event) => {
    expectTypeOf(event).toEqualTypeOf<Event>();
  },
});

// So is one that passes through a generic function.
declare function debounce<Args extends unknown[]>(
  f: (...args: Args) => void,
): (...args: Args) => void;
withListeners(Button, anywhere, {
  keydown: debounce((event) => expectTypeOf(event.key).toBeString()),
});
declare function frozen<Value>(value: Value): Value;
withListeners(Button, frozen({ keydown: (event) => expectTypeOf(event.key).toBeString() }));

// An interface has no index signature, and is an object of listeners all the same.
declare const declared: { click: typeof handler } & Declared;
interface Declared {
  'my-event'?: typeof onCustom;
}
withListeners(Button, declared);

// @ts-expect-error: a key press is no mouse event
withListeners(Button, { keydown: handler });
// @ts-expect-error: no function
withListeners(Button, { 'my-event': 'close' });
// @ts-expect-error: no function, beside a known name
withListeners(Button, { click() {}, 'my-event': 'close' });
// @ts-expect-error: an array is no object of listeners
withListeners(Button, [handler]);
// @ts-expect-error: a handler needs the name of its event
withListeners(Button, handler);
// @ts-expect-error: misspelt
withAttributes(Button, { tpye: 'submit' });
// @ts-expect-error: an array is no object of attributes
withAttributes(Button, ['a']);
// @ts-expect-error: no Element
withAttributes(NoElement, { class: 'a' });
// @ts-expect-error: a modifier for another element
withModifiers(Button, onCanvas);
// @ts-expect-error: label is a string
withArguments(Button, { label: 1 });

expectTypeOf(withLockedAttributes(Button, { role: 'tab' })).toEqualTypeOf<typeof Button>();
expectTypeOf(withMerging(Maybe, { style: true })).toEqualTypeOf<typeof Button | null>();
expectTypeOf(withListeners(List, anywhere, [anywhere, false])).toEqualTypeOf<typeof List>();

// A handler keeps its type beside a modifier, and a rule is given texts.
withListeners(Button, anywhere, {
  keydown: (event) => {
    expectTypeOf(event).toEqualTypeOf<KeyboardEvent & { currentTarget: HTMLButtonElement }>();
  },
});
withMerging(Button, { class: (...texts) => expectTypeOf(texts).toEqualTypeOf<string[]>() });

// @ts-expect-error: a modifier for another element
withListeners(Button, onCanvas);
// @ts-expect-error: misspelt
withLockedAttributes(Button, { tpye: 'submit' });
// @ts-expect-error: a rule is no text
withMerging(Button, { class: 'a' });

expectTypeOf<Registry>().toEqualTypeOf<{
  'with-attributes': typeof withAttributes;
  'with-locked-attributes': typeof withLockedAttributes;
  'with-merging': typeof withMerging;
  'with-listeners': typeof withListeners;
  'with-modifiers': typeof withModifiers;
  'with-arguments': typeof withArguments;
  Curried: typeof Curried;
}>();

// A rest parameter whose whole type is a type parameter.
export function listening<Inputs extends { click?: (event: MouseEvent) => void }[]>(
  ...inputs: Inputs
) {
  return withListeners(Button, ...inputs);
}

export const Instantiated: ReturnType<typeof withListeners<typeof Button>> = Button;
export const handlers: Parameters<typeof withListeners<typeof Button>>[1] = { click() {} };
