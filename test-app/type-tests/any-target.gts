// `Target`, the constraint for any component with a given element.

import { Input } from '@ember/component';
import { LinkTo } from '@ember/routing';
import Component from '@glimmer/component';
import { Curried, withArguments, withAttributes, withListeners } from 'ember-with-attributes';
import { expectTypeOf } from 'expect-type';

import {
  Anchor,
  Button,
  handler,
  List,
  NoElement,
  onCanvas,
  Svg,
  takesNumber,
} from './fixtures.ts';

import type { Target } from 'ember-with-attributes';
import type { ButtonSignature } from './fixtures.ts';

export function muted<T extends Target<HTMLElement>>(target: T): T {
  return withListeners(withAttributes(target, { class: 'muted' }), { click: handler });
}

expectTypeOf(muted(LinkTo)).toEqualTypeOf<typeof LinkTo>();
expectTypeOf(muted(Input)).toEqualTypeOf<typeof Input>();
expectTypeOf(muted(Button)).toEqualTypeOf<typeof Button>();
muted(List);
// @ts-expect-error: no HTML element
muted(Svg);
// @ts-expect-error: no Element
muted(NoElement);
// @ts-expect-error: no component
muted('div');

export function refuses<T extends Target<HTMLElement>>(target: T) {
  // @ts-expect-error: an attribute of another element
  withAttributes(target, { href: '/' });
}

export class Card<T extends Target<HTMLElement>> extends Component<{
  Element: HTMLElement;
  Args: { as: T };
  Blocks: { default: [T] };
}> {
  <template>
    <Curried @component={{@as}} class="card" ...attributes as |X|>{{yield X}}</Curried>
    {{yield (withAttributes @as class="card")}}
  </template>
}

export const KeepsTheSignature = <template>
  <Card @as={{Button}} as |X|>
    <X @label="a" as |count|>{{takesNumber count}}</X>
    {{! @glint-expect-error: @label is still required }}
    <X />
    {{! @glint-expect-error: the element is a button }}
    <X @label="a" {{onCanvas}} />
  </Card>
  <Card @as={{LinkTo}} as |X|><X @route="index">Home</X></Card>
  <Card @as={{Anchor}} as |X|><X href="/" /></Card>
</template>;

// Two results of `withArguments` fit each other if their signatures do.
declare class Other extends Component<ButtonSignature> {
  own: string;
}

export let bound = withArguments(Other, { label: 'a' });
bound = withArguments(Button, { label: 'a' });
bound = withArguments(Button, { label: 'a', size: 1 });
