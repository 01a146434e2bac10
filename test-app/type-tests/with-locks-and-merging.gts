import { hash } from '@ember/helper';
import { withLockedAttributes, withMerging } from 'ember-with-attributes';
import { Button, flag, handler, List, NoElement, onCanvas, takesNumber } from './fixtures.ts';

const numbers = [1, 2];
declare const mergeClasses: (...lists: (string | null | false)[]) => string;

export const KeepTheSignature = <template>
  {{#let (withMerging (withLockedAttributes Button role="tab") style=true) as |X|}}
    <X @label="a" as |count|>{{takesNumber count}}</X>
    {{! @glint-expect-error: @label is required }}
    <X />
    {{! @glint-expect-error: the element is a button }}
    <X @label="a" {{onCanvas}} />
  {{/let}}

  {{#let (withLockedAttributes (withMerging List class=true) role="list") as |X|}}
    <X @items={{numbers}} as |item|>{{takesNumber item}}</X>
  {{/let}}
</template>;

export const Accept = <template>
  {{log (withLockedAttributes Button (hash id="a") null data-x=1 aria-selected="true")}}
  {{log (withMerging Button aria-describedby=true style=true class=mergeClasses data-x=true)}}
  {{log (withMerging Button (hash style=true) null false title=flag lang=(if flag true) dir=null)}}
</template>;

export const Refuse = <template>
  {{! @glint-expect-error: misspelt }}
  {{log (withLockedAttributes Button tpye="submit")}}
  {{! @glint-expect-error: no Element }}
  {{log (withLockedAttributes NoElement role="tab")}}
  {{! @glint-expect-error: misspelt }}
  {{log (withMerging Button stlye=true)}}
  {{! @glint-expect-error: a rule is no text }}
  {{log (withMerging Button style="top: 0")}}
  {{! @glint-expect-error: a rule is given texts }}
  {{log (withMerging Button class=handler)}}
  {{! @glint-expect-error: handlers do not merge }}
  {{log (withMerging Button onclick=true)}}
  {{! @glint-expect-error: no Element }}
  {{log (withMerging NoElement style=true)}}
</template>;
