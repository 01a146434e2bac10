import { on } from '@ember/modifier';
import { withAttributes, withListeners, withModifiers } from 'ember-with-attributes';

import { Button, handler, onKey, takesNumber } from '../fixtures.ts';

export const Accepts = <template>
  {{! template-lint-disable simple-modifiers }}
  {{#let
    (withModifiers
      (withAttributes (component Button label="a") class="b")
      (modifier on "click" handler)
      (modifier (modifier on "click" handler) capture=true)
    )
    as |X|
  }}
    <X as |count|>{{takesNumber count}}</X>
  {{/let}}
  {{log (withListeners Button (modifier (modifier on "click" handler) capture=true))}}
  {{log (withListeners Button (modifier on "click" handler) click=handler)}}
</template>;

// Glint binds either positional or named arguments in one step. It refuses both together before it
// checks any type, which would stop the other tests, so that form cannot be listed here.
export const ChecksBothSteps = <template>
  {{! template-lint-disable simple-modifiers }}
  {{! @glint-expect-error: a click is no key press }}
  {{log (withListeners Button (modifier (modifier on "click" onKey) capture=true))}}
</template>;
