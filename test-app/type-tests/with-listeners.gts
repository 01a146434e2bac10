import { array, fn, hash } from '@ember/helper';
import { LinkTo } from '@ember/routing';
import { withAttributes, withListeners } from 'ember-with-attributes';

import {
  Anchor,
  anywhere,
  Button,
  flag,
  handler,
  List,
  Maybe,
  needsName,
  needsText,
  NoElement,
  onButtons,
  onCanvas,
  onCustom,
  onEvent,
  onKey,
  onOwnButton,
  Svg,
  takesNumber,
  total,
  unlessEmpty,
} from './fixtures.ts';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';

const numbers = [1, 2];
const data: Record<string, (event: Event) => void> = {};

export const KeepsTheSignature = <template>
  {{#let (withListeners Button click=handler) as |X|}}
    <X @label="a" {{onButtons}} as |count|>{{takesNumber count}}</X>
    {{! @glint-expect-error: @label is required }}
    <X />
    {{! @glint-expect-error: the element is a button }}
    <X @label="a" {{onCanvas}} />
  {{/let}}

  {{#let (withListeners List click=handler) as |X|}}
    <X @items={{numbers}} as |item|>{{takesNumber item}}</X>
  {{/let}}
</template>;

export const Yields: TOC<{ Blocks: { default: [WithBoundArgs<typeof Button, 'label'>] } }> =
  <template>
    {{yield (withListeners (withAttributes (component Button label="a") role="tab") click=handler)}}
    {{! @glint-expect-error: @label is not bound }}
    {{yield (withListeners Button click=handler)}}
  </template>;

export const Accepts = <template>
  {{log (withListeners Button click=handler keydown=onKey focusin=onEvent)}}
  {{log (withListeners Button my-event=onCustom myEvent=onEvent)}}
  {{log (withListeners Button click=onOwnButton my-event=onOwnButton)}}
  {{log (withListeners Button click=(fn takesNumber 1))}}
  {{log (withListeners Button click=(if flag handler) keydown=null keyup=false my-event=undefined)}}
  {{log
    (withListeners Button (hash keydown=onKey) (if flag data) null undefined false click=handler)
  }}
  {{log (withListeners Svg click=handler)}}
  {{log (withListeners LinkTo click=handler)}}
  {{#let (withListeners Maybe click=handler) as |X|}}<X @label="a" />{{/let}}
</template>;

export const Refuses = <template>
  {{! @glint-expect-error: a key press is no mouse event }}
  {{log (withListeners Button keydown=handler)}}
  {{! @glint-expect-error: the same, in an object }}
  {{log (withListeners Button (hash keydown=handler))}}
  {{! @glint-expect-error: not every focus is a key press }}
  {{log (withListeners Button focus=onKey)}}
  {{! @glint-expect-error: a handler for another element }}
  {{log (withListeners Anchor click=onOwnButton)}}
  {{! @glint-expect-error: no function }}
  {{log (withListeners Button click="close")}}
  {{! @glint-expect-error: no function, under a custom name }}
  {{log (withListeners Button my-event="close")}}
  {{! @glint-expect-error: only false is skipped }}
  {{log (withListeners Button my-event=true)}}
  {{! @glint-expect-error: a number is no event }}
  {{log (withListeners Button my-event=takesNumber)}}
  {{! @glint-expect-error: a modifier is no handler }}
  {{log (withListeners Button click=onButtons)}}
  {{! @glint-expect-error: no object }}
  {{log (withListeners Button "click" handler)}}
  {{! @glint-expect-error: no Element }}
  {{log (withListeners NoElement click=handler)}}
  {{! @glint-expect-error: no component }}
  {{log (withListeners "item" click=handler)}}
</template>;

export const SkipsWhatIsFalsy = <template>
  {{log (withListeners Button 0 "" unlessEmpty (array 0 "" unlessEmpty) click=handler)}}
  {{! @glint-expect-error: a number may be truthy }}
  {{log (withListeners Button total)}}
  {{! @glint-expect-error: only an input is skipped, and not a handler }}
  {{log (withListeners Button click=0)}}
</template>;

export const TakesModifiers = <template>
  {{log (withListeners Button onButtons (modifier needsText "a") (modifier needsName name="a"))}}
  {{log (withListeners Button (if flag anywhere) (array onButtons null (if flag anywhere)))}}
  {{#let (withListeners Button anywhere (hash keydown=onKey) data click=handler) as |X|}}
    <X @label="a" as |count|>{{takesNumber count}}</X>
  {{/let}}

  {{! @glint-expect-error: a modifier for another element }}
  {{log (withListeners Button onCanvas)}}
  {{! @glint-expect-error: the same, in an array }}
  {{log (withListeners Button (array anywhere onCanvas))}}
  {{! @glint-expect-error: it still needs its text }}
  {{log (withListeners Button needsText)}}
  {{! @glint-expect-error: a wrong handler beside a modifier }}
  {{log (withListeners Button anywhere keydown=handler)}}
  {{! @glint-expect-error: no function beside a modifier }}
  {{log (withListeners Button anywhere my-event="close")}}
</template>;
