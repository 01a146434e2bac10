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

import { Button, handler } from './fixtures.ts';

import type {
  AttributesOf,
  CurriedComponent,
  ListenersOf,
  MergeFunction,
  WithArguments,
  WithAttributes,
  WithListeners,
  WithMerging,
  WithModifiers,
} from 'ember-with-attributes';

export const kit = {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
  withModifiers,
};

expectTypeOf(kit).toEqualTypeOf<{
  Curried: CurriedComponent;
  withArguments: WithArguments;
  withAttributes: WithAttributes;
  withListeners: WithListeners;
  withLockedAttributes: WithAttributes;
  withMerging: WithMerging;
  withModifiers: WithModifiers;
}>();

const attributes: AttributesOf<typeof Button> = { type: 'submit', 'data-x': 1, onclick: handler };
const listeners: ListenersOf<typeof Button> = { click: ({ currentTarget }) => currentTarget.form };
const last: MergeFunction = (...values) => values.at(-1)?.trim();

withMerging(withListeners(withAttributes(Button, attributes), listeners), { title: last });

// @ts-expect-error: misspelt
export const misspelt: AttributesOf<typeof Button> = { tpye: 'submit' };
// @ts-expect-error: no object
export const missing: AttributesOf<typeof Button> = null;
// @ts-expect-error: a key press is no mouse event
export const wrongEvent: ListenersOf<typeof Button> = { keydown: handler };
// @ts-expect-error: a merge function is given strings
export const wrongValues: MergeFunction = (value: number) => value;
