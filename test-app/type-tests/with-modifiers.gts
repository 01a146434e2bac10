import { array } from '@ember/helper';
import { withAttributes, withModifiers } from 'ember-with-attributes';

import {
  anywhere,
  Button,
  flag,
  handler,
  labelsCanvas,
  needsName,
  needsNumber,
  needsText,
  NoElement,
  onButtons,
  onCanvas,
  takesNumber,
  total,
  unlessEmpty,
} from './fixtures.ts';

export const Accepts = <template>
  {{#let
    (withModifiers
      (withAttributes (component Button label="a") class="b")
      (if flag onButtons)
      (modifier needsText "a")
      (modifier needsNumber 1)
      (modifier needsName name="a")
      (array (if flag (modifier needsText "a")))
      (array anywhere null false (if flag onButtons))
    )
    as |X|
  }}
    <X as |count|>{{takesNumber count}}</X>
  {{/let}}
</template>;

export const SkipsWhatIsFalsy = <template>
  {{log (withModifiers Button 0 "" unlessEmpty (array 0 "" unlessEmpty))}}
  {{! @glint-expect-error: a number may be truthy }}
  {{log (withModifiers Button total)}}
  {{! @glint-expect-error: a text that is not empty }}
  {{log (withModifiers Button "click")}}
</template>;

export const Refuses = <template>
  {{! @glint-expect-error: a modifier for another element }}
  {{log (withModifiers Button onCanvas)}}
  {{! @glint-expect-error: a modifier for another element, in an array }}
  {{log (withModifiers Button (array anywhere onCanvas))}}
  {{! @glint-expect-error: it still needs its text }}
  {{log (withModifiers Button needsText)}}
  {{! @glint-expect-error: it has its text, but is for another element }}
  {{log (withModifiers Button (modifier labelsCanvas "a"))}}
  {{! @glint-expect-error: it still needs its named argument }}
  {{log (withModifiers Button needsName)}}
  {{! @glint-expect-error: no modifier }}
  {{log (withModifiers Button handler)}}
  {{! @glint-expect-error: no named arguments }}
  {{log (withModifiers Button anywhere passive=true)}}
  {{! @glint-expect-error: no Element }}
  {{log (withModifiers NoElement anywhere)}}
  {{! @glint-expect-error: no component }}
  {{log (withModifiers "item" anywhere)}}
  {{#let (withModifiers Button anywhere) as |X|}}
    {{! @glint-expect-error: @label is required }}
    <X />
  {{/let}}
</template>;
