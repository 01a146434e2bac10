import { array, hash } from '@ember/helper';
import { Curried, withArguments } from 'ember-with-attributes';

import { Badge, flag } from './fixtures.ts';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';

type Yields<Names extends 'size' | 'label'> = TOC<{
  Blocks: { default: [WithBoundArgs<typeof Badge, Names>] };
}>;

export const BindsARequiredOne: Yields<'size'> = <template>
  {{yield (component Badge size="sm")}}
  {{yield (withArguments Badge size="sm")}}
  {{yield (withArguments Badge (hash size="sm"))}}
  {{yield (withArguments Badge size=(if flag "sm" "lg"))}}
  {{yield (withArguments Badge size="sm" tags=(array "a" "b"))}}
  <Curried @component={{Badge}} @size="sm" @tags={{array "a" "b"}} as |X|>{{yield X}}</Curried>
</template>;

export const BindsTheOthersBesideAnOptionalOne: Yields<'size' | 'label'> = <template>
  {{yield (withArguments Badge size="sm" label="a" tone="info" level=1)}}
  <Curried @component={{Badge}} @size="sm" @label="a" @tone="info" @level={{1}} as |X|>
    {{yield X}}
  </Curried>
</template>;

export const LeavesTheRestToTheCaller = <template>
  {{#let (withArguments Badge size="sm") as |X|}}
    <X @label="a" @size="lg" />
    {{! @glint-expect-error: @label is still required }}
    <X />
    {{! @glint-expect-error: no such size }}
    <X @label="a" @size="xl" />
  {{/let}}
</template>;

export const Refuses = <template>
  {{! @glint-expect-error: no such size }}
  {{log (withArguments Badge size="xl")}}
  {{! @glint-expect-error: no such size, in an object }}
  {{log (withArguments Badge (hash size="xl"))}}
  {{! @glint-expect-error: no such size }}
  <Curried @component={{Badge}} @size="xl" />
</template>;

export const fromJavaScript: WithBoundArgs<typeof Badge, 'size'> = withArguments(Badge, {
  size: 'sm',
  tags: ['a', 'b'],
});
