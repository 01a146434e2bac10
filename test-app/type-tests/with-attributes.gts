import { hash } from '@ember/helper';
import { Input } from '@ember/component';
import { LinkTo } from '@ember/routing';
import { withAttributes } from 'ember-with-attributes';

import {
  Anchor,
  Button,
  ButtonOrAnchor,
  flag,
  handler,
  List,
  Maybe,
  NoElement,
  onButtons,
  onCanvas,
  Svg,
  takesNumber,
} from './fixtures.ts';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';

const numbers = [1, 2];
const data: Record<string, string> = {};

export const KeepsTheSignature = <template>
  {{#let (withAttributes Button type="submit" disabled=flag) as |X|}}
    <X @label="a" form="f" {{onButtons}} as |count|>{{takesNumber count}}</X>
    {{! @glint-expect-error: @label is required }}
    <X />
    {{! @glint-expect-error: @label is a string }}
    <X @label={{1}} />
    {{! @glint-expect-error: the element is a button }}
    <X @label="a" {{onCanvas}} />
  {{/let}}

  {{#let (withAttributes List class="a") as |X|}}
    <X @items={{numbers}} as |item|>{{takesNumber item}}</X>
  {{/let}}
</template>;

export const Yields: TOC<{
  Blocks: { default: [{ Item: WithBoundArgs<typeof Button, 'label'> }] };
}> = <template>
  {{yield (hash Item=(withAttributes (component Button label="a") role="menuitem"))}}
  {{! @glint-expect-error: @label is not bound }}
  {{yield (hash Item=(withAttributes Button role="menuitem"))}}
</template>;

export const Accepts = <template>
  {{log (withAttributes Button data-anything="a" aria-label="b" aria-braillelabel="c")}}
  {{log (withAttributes Button (hash type="submit") (if flag (hash name="a")) null false data)}}
  {{log (withAttributes Button onclick=handler)}}
  {{log (withAttributes Anchor href="/")}}
  {{log (withAttributes ButtonOrAnchor href="/")}}
  {{log (withAttributes Svg viewBox="0 0 1 1")}}
  {{log (withAttributes LinkTo class="a" target="_blank")}}
  {{log (withAttributes Input placeholder="a")}}
  {{#let (withAttributes Maybe type="submit") as |X|}}<X @label="a" />{{/let}}
</template>;

export const Refuses = <template>
  {{! @glint-expect-error: misspelt }}
  {{log (withAttributes Button tpye="submit")}}
  {{! @glint-expect-error: misspelt, beside a good name }}
  {{log (withAttributes Button class="a" tpye="submit")}}
  {{! @glint-expect-error: misspelt, in an object }}
  {{log (withAttributes Button (hash class="a" tpye="submit"))}}
  {{! @glint-expect-error: an attribute of another element }}
  {{log (withAttributes Button href="/")}}
  {{! @glint-expect-error: no attribute value }}
  {{log (withAttributes Button title=numbers)}}
  {{! @glint-expect-error: no Element }}
  {{log (withAttributes NoElement class="a")}}
  {{! @glint-expect-error: no component }}
  {{log (withAttributes "item" class="a")}}
  {{! @glint-expect-error: no component }}
  {{log (withAttributes onButtons class="a")}}
  {{! @glint-expect-error: no object }}
  {{log (withAttributes Button "class")}}
</template>;
