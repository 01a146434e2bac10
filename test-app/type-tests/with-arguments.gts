import { hash } from '@ember/helper';
import { withArguments } from 'ember-with-attributes';

import {
  Button,
  flag,
  List,
  Maybe,
  NoElement,
  onButtons,
  onCanvas,
  takesNumber,
} from './fixtures.ts';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';

const optional: { label?: string } = {};

export const Accepts: TOC<{ Blocks: { default: [WithBoundArgs<typeof Button, 'label'>] } }> =
  <template>
    {{yield (withArguments Button (hash label="a"))}}
    {{yield (withArguments Button (hash size=1) null label="a")}}
    {{log (withArguments NoElement (hash label="a"))}}
    {{#let (withArguments Maybe (hash label="a")) as |X|}}<X />{{/let}}
    {{#let (withArguments Button (hash label="a")) as |X|}}
      <X {{onButtons}} as |count|>{{takesNumber count}}</X>
      <X @label="b" @size={{1}} />
      {{! @glint-expect-error: the element is a button }}
      <X {{onCanvas}} />
    {{/let}}
  </template>;

export const Refuses = <template>
  {{! @glint-expect-error: @label is a string }}
  {{log (withArguments Button (hash label=1))}}
  {{! @glint-expect-error: no such argument }}
  {{log (withArguments Button (hash label="a" szie=1))}}
  {{! @glint-expect-error: no component }}
  {{log (withArguments "item" (hash))}}
  {{#let
    (withArguments Button (hash size=1))
    (withArguments Button optional)
    (withArguments Button (if flag (hash label="a")))
    as |Other Perhaps Sometimes|
  }}
    {{! @glint-expect-error: @label is still required }}
    <Other />
    {{! @glint-expect-error: the object may lack it }}
    <Perhaps />
    {{! @glint-expect-error: the object may be missing }}
    <Sometimes />
  {{/let}}
</template>;

const numbers = [1];

export const ErasesTypeParameters = <template>
  {{#let (withArguments List (hash items=numbers)) as |X|}}
    <X as |item|>
      {{! @glint-expect-error: a documented shortfall, item is unknown }}
      {{takesNumber item}}
    </X>
  {{/let}}
</template>;
