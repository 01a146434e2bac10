// Calls of a less usual shape, and errors that Glint could lose.

import { array, hash } from '@ember/helper';
import {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withMerging,
  withModifiers,
} from 'ember-with-attributes';
import { expectTypeOf } from 'expect-type';

import {
  anywhere,
  Button,
  ButtonOrBadge,
  flag,
  handler,
  labelsCanvas,
  onButtons,
  onCanvas,
  onOwnButton,
  takesNumber,
} from './fixtures.ts';

import type { ModifierLike } from '@glint/template';

// A target that is one of two has to suit both.
withAttributes(ButtonOrBadge, { class: 'a' });
withArguments(ButtonOrBadge, { label: 'a' });
withListeners(ButtonOrBadge, anywhere, { keydown: (event) => event.key });
// @ts-expect-error: only one has the argument
withArguments(ButtonOrBadge, { label: 'a', tone: 'info' });
// @ts-expect-error: only one is a button
withModifiers(ButtonOrBadge, onButtons);
// @ts-expect-error: only one is a button
withListeners(ButtonOrBadge, { click: onOwnButton });

// A target that is missing, or that has no type.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as an import from JavaScript is
declare const untyped: any;
expectTypeOf(withAttributes(null)).toEqualTypeOf<null>();
expectTypeOf(withListeners(undefined, anywhere, { click: handler })).toEqualTypeOf<null>();
expectTypeOf(withArguments(null)).toEqualTypeOf<null>();

// Any falsy value may stand for a missing target, as it may in `(component)`.
declare const Guarded: typeof Button | false | 0 | '';
expectTypeOf(withAttributes(Guarded, { type: 'submit' })).toEqualTypeOf<typeof Button | null>();
expectTypeOf(withListeners(Guarded, { click: handler })).toEqualTypeOf<typeof Button | null>();
expectTypeOf(withModifiers(Guarded, anywhere)).toEqualTypeOf<typeof Button | null>();
expectTypeOf(withArguments(Guarded)).toEqualTypeOf<typeof Button | null>();
export const Bound = <template>
  {{#let (withArguments Guarded label="a") as |X|}}<X />{{/let}}
  <Curried @component={{Guarded}} @label="a" type="submit" as |X|><X /></Curried>
</template>;
// @ts-expect-error: true is no target
withAttributes(true);
expectTypeOf(withAttributes(untyped, { class: 'a' })).toBeAny();
expectTypeOf(withListeners(untyped, untyped, { click: handler })).toBeAny();
expectTypeOf(withModifiers(Button, untyped)).toEqualTypeOf<typeof Button>();
withListeners(Button, untyped);
withArguments(untyped, { label: 'a' });
withMerging(untyped, { class: true });

// Inputs that are spread, or that are one of several kinds.
declare const modifiers: ModifierLike<{ Element: Element }>[];
declare const either: typeof anywhere | { click: typeof handler } | undefined;
declare const objects: { label?: string }[];
withModifiers(Button, ...modifiers, modifiers, [flag && anywhere]);
withListeners(Button, ...modifiers, either, { click: handler, 'my-event': takesNumber });
withArguments(Button, ...objects, flag && { size: 1 });

// In a variable with a known event, the other keys are not checked.
declare const withOtherKeys: { click: typeof handler; 'aria-label'?: string };
withListeners(Button, withOtherKeys);

// An input whose type is a type parameter.
export function forwards<Given extends { click: typeof handler }, Attrs extends { id: string }>(
  listeners: Given,
  attributes: Attrs,
) {
  return withListeners(withAttributes(Button, attributes), listeners);
}

// Type arguments that are written out.
withAttributes<typeof Button>(Button, { class: 'a' });
withListeners<typeof Button>(Button, { click: handler });
// @ts-expect-error: a key press is no mouse event
withListeners<typeof Button>(Button, { keydown: handler });
withListeners<typeof Button, [typeof anywhere]>(Button, anywhere);
withModifiers<typeof Button, [typeof anywhere]>(Button, anywhere);
withArguments<typeof Button, [{ label: string }]>(Button, { label: 'a' });

const misspelt = { label: 'a', szie: 1 };
const canvasOnly = [onCanvas];

// Glint drops an error that covers the whole of some expressions. These must still be reported.
export const Refuses = <template>
  {{! @glint-expect-error: no such argument }}
  {{log (withArguments Button misspelt)}}
  {{! @glint-expect-error: no such argument }}
  {{log (withArguments Button (if flag (hash label="a" szie=1)))}}
  {{! @glint-expect-error: a modifier for another element }}
  {{log (withModifiers Button (if flag onCanvas))}}
  {{! @glint-expect-error: a modifier for another element }}
  {{log (withModifiers Button (if flag (array onCanvas)))}}
  {{! @glint-expect-error: a modifier for another element }}
  {{log (withModifiers Button (array (if flag (modifier labelsCanvas "a"))))}}
  {{! @glint-expect-error: a modifier for another element }}
  {{log (withModifiers Button canvasOnly)}}
  {{! @glint-expect-error: an object is no modifier }}
  {{log (withModifiers Button (hash click=handler))}}
  {{! @glint-expect-error: a modifier for another element }}
  {{log (withListeners Button (modifier labelsCanvas "a"))}}
  {{! @glint-expect-error: a key press is no mouse event }}
  {{log (withListeners Button anywhere (hash keydown=handler))}}
  {{! @glint-expect-error: a key press is no mouse event }}
  {{log (withListeners Button (if flag (hash keydown=handler)))}}
  {{! @glint-expect-error: no function }}
  {{log (withListeners Button click=handler my-event="close")}}
  {{! @glint-expect-error: a key press is no mouse event }}
  {{log (withListeners Button anywhere keyup=handler my-event=handler)}}
  {{! @glint-expect-error: a modifier for another element }}
  {{log (withListeners Button onCanvas my-event=handler)}}
  {{! @glint-expect-error: no such argument }}
  {{log (withArguments Button label="a" my-arg=1)}}
  {{! @glint-expect-error: no such argument }}
  <Curried @component={{Button}} @label="a" @my-arg="a" />
  {{! @glint-expect-error: only one has the argument }}
  <Curried @component={{ButtonOrBadge}} @label="a" @tone="info" />
</template>;
