// Rows with `@size` of something. Each update changes one of them, and for keys and lists, which.

import { modifier } from 'ember-modifier';
import { withAttributes, withModifiers } from 'ember-with-attributes';

import { Item } from './rows.gjs';

const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);
const less = (size) => size - 1;

const keys = (size, from) => Object.fromEntries(range(size, from).map((n) => [`data-${n}`, 'x']));
const pool = range(1001).map(() => modifier(() => {}));
const modifiers = (size, from) => pool.slice(from, from + size);
const shiftOf = (use) => (use.tone === 'a' ? 0 : 1);

const Layers = <template>
  {{#if @size}}<Layers
      @target={{withAttributes @target class=@use.tone}}
      @size={{less @size}}
      @use={{@use}}
    />{{else}}<@target />{{/if}}
</template>;

const onEachRow = (Provider) => ({
  shared: <template>
    <Provider @use={{@use}} @size={{@size}} as |X|>{{#each @rows}}<X />{{/each}}</Provider>
  </template>,
});

const unseen = (use, size) => keys(size, use.updates * size);

export const GROWING = {
  keys: onEachRow(<template>{{yield (withAttributes Item (keys @size (shiftOf @use)))}}</template>),
  list: onEachRow(
    <template>{{yield (withModifiers Item (modifiers @size (shiftOf @use)))}}</template>,
  ),
  layers: {
    shared: <template>
      {{#each @rows}}<Layers @target={{Item}} @size={{@size}} @use={{@use}} />{{/each}}
    </template>,
  },
  // Each update brings names that have never been seen.
  names: onEachRow(<template>{{yield (withAttributes Item (unseen @use @size))}}</template>),
};
