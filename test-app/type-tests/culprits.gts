// An error is reported on the input that is wrong, and not on the target or on another input.

import { array, hash } from '@ember/helper';
import { withArguments, withListeners, withModifiers } from 'ember-with-attributes';

import { anywhere, Button, handler, NoElement, onCanvas } from './fixtures.ts';

export const InTemplates = <template>
  {{! @glint-expect-error: a key press is no mouse event (at keyup) }}
  {{log (withListeners Button anywhere click=handler keyup=handler)}}
  {{! @glint-expect-error: the same, in an object (at keyup) }}
  {{log (withListeners Button anywhere (hash click=handler keyup=handler))}}
  {{! @glint-expect-error: a modifier for another element (at onCanvas) }}
  {{log (withListeners Button anywhere onCanvas click=handler)}}
  {{! @glint-expect-error: no Element (at NoElement) }}
  {{log (withListeners NoElement anywhere click=handler)}}
  {{! @glint-expect-error: a modifier for another element (at onCanvas) }}
  {{log (withModifiers Button anywhere onCanvas)}}
  {{! @glint-expect-error: the same, in an array (at onCanvas) }}
  {{log (withModifiers Button (array anywhere onCanvas))}}
  {{! @glint-expect-error: @size is a number (at size) }}
  {{log (withArguments Button label="a" size="b")}}
</template>;

// @ts-expect-error: a key press is no mouse event (at keyup)
withListeners(Button, anywhere, { click: handler, keyup: handler });
// @ts-expect-error: a modifier for another element (at onCanvas)
withListeners(Button, anywhere, onCanvas, { click: handler });
// @ts-expect-error: a modifier for another element (at onCanvas)
withModifiers(Button, anywhere, onCanvas);
// @ts-expect-error: a modifier for another element, beside an inline handler (at onCanvas)
withListeners(Button, onCanvas, { keyup() {} });
