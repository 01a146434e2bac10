import { on } from '@ember/modifier';
import { withAttributes, withListeners, withModifiers } from 'ember-with-attributes';

import { Button, handler, takesNumber } from '../fixtures.ts';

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
