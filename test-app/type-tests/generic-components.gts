// A target with type parameters of its own, such as a select whose block gets one of its options.

import { Curried, withArguments, type BoundComponent } from 'ember-with-attributes';
import { expectTypeOf } from 'expect-type';

import { Button, flag } from './fixtures.ts';

import type Component from '@glimmer/component';
import type { ComponentLike, WithBoundArgs } from '@glint/template';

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

// Any other result is a `BoundComponent`, so two of them can stand for each other.

declare class Calm extends Component<{ Element: HTMLElement; Args: { tone?: string } }> {
  private static count: number;
  calm: true;
}

declare class Loud extends Component<{ Element: HTMLElement; Args: { tone?: string } }> {
  loud: true;
}

export const results = [withArguments(Calm, { tone: 'a' })];
results.push(withArguments(Loud, { tone: 'a' }));

declare class Radios<T> extends Component<{
  Args: { options: T[]; label: string; searchEnabled?: boolean };
}> {}

export const Either = <template>
  {{#let (withArguments (if flag Select Radios) searchEnabled=true) as |X|}}<X
      @label="a"
      @options={{cities}}
    />{{/let}}
  {{#let (withArguments (if flag Calm Loud) tone="a") as |X|}}<X />{{/let}}
  {{#let (if flag (withArguments Calm tone="a") (withArguments Loud tone="a")) as |X|}}<X />{{/let}}
</template>;

export function toned<T extends ComponentLike<{ Args: { tone?: string; label: string } }>>(
  target: T,
): BoundComponent<T, 'tone'> {
  return withArguments(target, { tone: 'a' });
}

// An optional argument may settle a type parameter, which must then not fall back to its default.

declare class Multi<IsMultiple extends boolean = false> extends Component<{
  Args: {
    multiple?: IsMultiple;
    label?: string;
    value?: IsMultiple extends true ? string[] : string;
  };
}> {}

const names = ['a'];
declare const perhaps: { multiple?: true; label: string };

export const Settled = <template>
  {{#let (withArguments Multi perhaps) as |X|}}<X @value={{names}} />{{/let}}
  {{#let (withArguments Multi multiple=true label="a") as |X|}}<X @value={{names}} />{{/let}}
  <Curried @component={{Multi}} @multiple={{flag}} as |X|><X @value={{names}} /></Curried>
</template>;

export function filled<V>(
  target: typeof Select<V>,
  options: V[],
): WithBoundArgs<typeof Select<V>, 'options'> {
  return withArguments(target, { options });
}

// A class that has been given its type arguments has no parameters left to keep.

export const instantiated = [withArguments(Select<string>, { searchEnabled: true })];
instantiated.push(withArguments(Select<string>, { searchEnabled: true, label: 'a' }));
