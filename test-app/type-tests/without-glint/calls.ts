// The `install-peers` scenario also compiles this where Glint is not installed.

import Component from '@glimmer/component';
import { modifier } from 'ember-modifier';
import { withArguments, withAttributes, withListeners, withModifiers } from 'ember-with-attributes';
import { expectTypeOf } from 'expect-type';

declare class Button extends Component<{ Element: HTMLButtonElement; Args: { label: string } }> {}
const focus = modifier((element: HTMLElement) => element.focus());

expectTypeOf(withAttributes(Button, { type: 'submit' })).toEqualTypeOf<typeof Button>();
expectTypeOf(withListeners(Button, { keydown: ({ key }) => key })).toEqualTypeOf<typeof Button>();
expectTypeOf(
  withListeners(Button, focus, [focus], { click() {}, 'my-event': false }),
).toEqualTypeOf<typeof Button>();
expectTypeOf(withModifiers(Button, null)).toEqualTypeOf<typeof Button>();
withArguments(Button, { label: 'Save' });
withModifiers(
  Button,
  modifier((element) => element.scrollIntoView()),
);
withListeners(Button, 0, '', { click() {} });

// @ts-expect-error: no function
withListeners(Button, { click: 'close' });
// @ts-expect-error: no function
withListeners(Button, focus, { 'my-event': 'close' });
