// A target with type parameters of its own, such as a select whose block gets one of its options.

import { Curried, withArguments, type BoundComponent } from 'ember-with-attributes';
import { expectTypeOf } from 'expect-type';

import { Button } from './fixtures.ts';

import type Component from '@glimmer/component';
import type { WithBoundArgs } from '@glint/template';

declare class Select<T> extends Component<{
  Element: HTMLDivElement;
  Args: { options: T[]; label: string; searchEnabled?: boolean };
  Blocks: { default: [T] };
}> {}

const cities = [{ name: 'Oslo' }];

expectTypeOf(withArguments(Select, { searchEnabled: true })).toEqualTypeOf<typeof Select>();

// A result that keeps its target's type is still what its author may have declared it to be.
export const declared: BoundComponent<typeof Button, 'size'> = withArguments(Button, { size: 1 });
export const usual: WithBoundArgs<typeof Button, 'size'> = withArguments(Button, { size: 1 });
export const generic: WithBoundArgs<typeof Select, 'searchEnabled'> = withArguments(Select, {
  searchEnabled: true,
});

export const Optional = <template>
  {{#let (withArguments Select searchEnabled=true) as |Search|}}
    <Search @label="City" @options={{cities}} as |city|>
      {{city.name}}
      {{! @glint-expect-error: a city has no size }}
      {{city.size}}
    </Search>
  {{/let}}

  <Curried @component={{Select}} @searchEnabled={{true}} as |Search|>
    <Search @label="City" @options={{cities}} as |city|>{{city.name}}</Search>
  </Curried>
</template>;

export const Required = <template>
  {{#let (withArguments Select label="City") as |Cities|}}
    {{! @glint-expect-error: binding a required argument erases the type parameter }}
    <Cities @options={{cities}} as |city|>{{city.name}}</Cities>
  {{/let}}
</template>;
