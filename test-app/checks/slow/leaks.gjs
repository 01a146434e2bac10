// The page that leaks.test.mjs drives.

import { on } from '@ember/modifier';
import { trackedObject } from '@ember/reactive/collections';
import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import Component from '@glimmer/component';
import * as addon from 'ember-with-attributes';

const { Curried, withArguments, withAttributes, withListeners, withMerging, withModifiers } = addon;

const Item = <template>
  <li ...attributes>{{@title}}</li>
</template>;

class InGetter extends Component {
  get Result() {
    return withAttributes(withArguments(Item, this.args.row.attrs), this.args.row.attrs);
  }

  <template><this.Result /></template>
}

const Show = <template><@x /></template>;

const ROWS = {
  invocation: <template><Item @title={{@row.attrs.title}} {{on "click" @row.save}} /></template>,
  withArguments: <template><Show @x={{withArguments Item @row.attrs}} /></template>,
  'two objects': <template><Show @x={{withArguments Item @row.attrs @row.more}} /></template>,
  'a getter': InGetter,
  withAttributes: <template><Show @x={{withAttributes Item @row.attrs}} /></template>,
  withMerging: <template>
    <Show @x={{withMerging (withAttributes Item @row.attrs) title=true}} />
  </template>,
  withListeners: <template>
    {{#let (withListeners Item click=@row.save) as |X|}}<X />{{/let}}
  </template>,
  withModifiers: <template>
    <Show @x={{withModifiers Item (modifier on "click" @row.save)}} />
  </template>,
  Curried: <template>
    <Curried @component={{Item}} title={{@row.attrs.title}} as |X|><X /></Curried>
  </template>,
};

const state = trackedObject({ Row: null, rows: [], isBroken: false });

function check(isBroken) {
  if (isBroken) throw new Error('broken');
}

renderComponent(
  <template>
    {{check state.isBroken}}
    {{#each state.rows as |row|}}<state.Row @row={{row}} />{{/each}}
  </template>,
  { into: document.body },
);

let watched = [];

window.kinds = Object.keys(ROWS);

/** Ember never closes the tracking frames of a render that threw, so they keep every later tag. */
window.breakOneRender = () => {
  try {
    run(() => (state.isBroken = true));
  } catch (error) {
    return error.message;
  } finally {
    run(() => (state.isBroken = false));
  }
};

/** Renders rows, updates them and removes them. Gives how many were rendered. */
window.cycle = (kind, count) => {
  const rows = Array.from({ length: count }, (_, at) => {
    const row = { attrs: trackedObject({ title: `${at}` }), more: {}, save: () => row };
    return row;
  });
  watched = rows.map(({ attrs }) => new WeakRef(attrs));

  run(() => Object.assign(state, { Row: ROWS[kind], rows }));
  run(() => rows.forEach(({ attrs }) => (attrs.title += '!')));
  const rendered = document.querySelectorAll('li').length;

  // The VM holds on to the last things that it rendered, so another row takes their place.
  run(() => (state.rows = [{ attrs: {}, more: {}, save() {} }]));
  run(() => (state.rows = []));
  return rendered;
};

window.countAlive = () => watched.filter((ref) => ref.deref()).length;
