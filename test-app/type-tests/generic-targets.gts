// A library's own helpers and components, whose target is a type parameter.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import {
  Curried,
  withArguments,
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
  withModifiers,
} from 'ember-with-attributes';
import { expectTypeOf } from 'expect-type';

import {
  Anchor,
  anywhere,
  Badge,
  handler,
  onButtons,
  onKey,
  onOwnButton,
  type Size,
} from './fixtures.ts';

import type { ComponentLike, WithBoundArgs } from '@glint/template';
import type { AttributesOf, ListenersOf } from 'ember-with-attributes';

type Styleable = ComponentLike<{ Element: HTMLElement }>;
type Sizeable = ComponentLike<{ Element: HTMLElement; Args: { size: Size; label: string } }>;

export function styled<T extends Styleable>(target: T): T {
  return withMerging(withAttributes(target, { class: 'a' }), { style: true });
}

export function wired<T extends Styleable>(target: T): T {
  return withListeners(withModifiers(withLockedAttributes(target, { role: 'tab' }), anywhere), {
    keydown: (event) => event.currentTarget.title + event.key,
  });
}

export function perhaps<T extends Styleable>(target: T | undefined): T | null {
  return withListeners(withAttributes(target, { class: 'a' }), anywhere, { click: handler });
}

export function extended<T extends Styleable>(
  target: T,
  attributes: AttributesOf<T>,
  listeners: ListenersOf<T>,
): T {
  return withListeners(withAttributes(target, attributes), listeners);
}

export function small<T extends Sizeable>(target: T) {
  return withArguments(target, { size: 'sm' });
}

expectTypeOf(wired(styled(Anchor))).toEqualTypeOf<typeof Anchor>();
expectTypeOf(small(Badge)).toExtend<WithBoundArgs<typeof Badge, 'size'>>();
extended(Anchor, { href: '/' }, { keydown: ({ currentTarget }) => currentTarget.href });
// @ts-expect-error: misspelt
extended(Anchor, { herf: '/' }, {});

export function refuses<T extends Styleable, S extends Sizeable, Bare extends ComponentLike, Any>(
  target: T,
  sizeable: S,
  bare: Bare,
  anything: Any,
) {
  // @ts-expect-error: misspelt
  withAttributes(target, { clsas: 'a' });
  // @ts-expect-error: an attribute of another element
  withAttributes(target, { href: '/' });
  // @ts-expect-error: a rule is no text
  withMerging(target, { class: 'a' });
  // @ts-expect-error: the element may be no button
  withModifiers(target, onButtons);
  // @ts-expect-error: the element may be no button
  withListeners(target, onButtons);
  // @ts-expect-error: the element may be no button
  withListeners(target, { click: onOwnButton });
  // @ts-expect-error: a click is no key press
  withListeners(target, { click: onKey });
  // @ts-expect-error: no such size
  withArguments(sizeable, { size: 'xl' });
  // @ts-expect-error: no such argument
  withArguments(sizeable, { size: 'sm', szie: 'sm' });
  // @ts-expect-error: it may have no Element
  withAttributes(bare);
  // @ts-expect-error: it may be no component
  withAttributes(anything);
  // @ts-expect-error: it may be no component
  withArguments(anything);
}

export class Trigger<T extends Styleable> extends Component<{
  Args: { as: T; other?: T };
  Blocks: { default: [T] };
}> {
  <template>
    {{yield (withListeners (withAttributes @as class="a") anywhere click=handler)}}
    {{yield
      (withModifiers (withMerging (withLockedAttributes @as role="tab") style=true) anywhere)
    }}
    {{#let (withAttributes @as (hash class="a")) as |X|}}<X title="a" {{anywhere}} />{{/let}}
    {{log (withListeners (withAttributes (if @other @other Anchor) class="a") click=handler)}}
    <Curried @component={{@as}} class="a" {{anywhere}} as |X|><X /></Curried>

    {{! @glint-expect-error: misspelt }}
    {{log (withAttributes @as clsas="a")}}
    {{! @glint-expect-error: a click is no key press }}
    {{log (withListeners @as click=onKey)}}
  </template>
}

export class Small<T extends Sizeable> extends Component<{ Args: { as: T } }> {
  <template>
    {{#let (withArguments @as size="sm") as |X|}}
      <X @label="a" />
      {{! @glint-expect-error: @label is still required }}
      <X />
    {{/let}}
    <Curried @component={{@as}} @size="sm" as |X|><X @label="a" /></Curried>

    {{! @glint-expect-error: no such argument }}
    <Curried @component={{@as}} @size="sm" @szie="sm" />
  </template>
}
