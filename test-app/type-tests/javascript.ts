import {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withModifiers,
} from 'ember-with-attributes';
import { expectTypeOf } from 'expect-type';

import { anywhere, Button, Maybe, NoElement, onCanvas } from './fixtures.ts';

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

expectTypeOf<Registry>().toEqualTypeOf<{
  'with-attributes': typeof withAttributes;
  'with-modifiers': typeof withModifiers;
  'with-listeners': typeof withListeners;
  'with-arguments': typeof withArguments;
  Curried: typeof Curried;
}>();
