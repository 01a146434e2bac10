// Curries one component with two copies of the addon, in both orders.

import { on } from '@ember/modifier';
import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import * as current from 'ember-with-attributes';
import { TrackedObject } from 'tracked-built-ins';

import * as fifth from '../../tmp/copies/fifth/index.ts';
import * as first from '../../tmp/copies/first/index.ts';
import * as fourth from '../../tmp/copies/fourth/index.ts';
import * as second from '../../tmp/copies/second/index.ts';
import * as third from '../../tmp/copies/third/index.ts';
import * as twin from '../../tmp/copies/twin/index.js';

const COPIES = { current, first, second, third, fourth, fifth, twin };
const heard = [];
const hear = (name) => () => heard.push(name);

const Plain = <template>
  <button type="button" title="own" class="own" ...attributes></button>
</template>;

// eslint-disable-next-line ember/no-empty-glimmer-component-classes -- a class takes another path
class Backed extends Component {
  <template><Plain ...attributes /></template>
}

class State {
  @tracked inner = { class: 'inner' };
  @tracked outer = { class: 'outer' };
  @tracked value = '1';
}

/** Gives the title and the class after each change, and who hears a click. */
window.meet = (innerName, outerName, kind) => {
  const [inner, outer] = [innerName, outerName].map((name) => COPIES[name]);
  const Target = { Plain, Backed }[kind];
  const state = new State();
  const into = document.createElement('div');

  const Root = <template>
    {{#let
      (inner.withModifiers
        (inner.withAttributes Target state.inner) (modifier on "click" (hear "inner"))
      )
      as |Inner|
    }}
      {{#let
        (outer.withModifiers
          (outer.withAttributes Inner state.outer) (modifier on "click" (hear "outer"))
        )
        as |X|
      }}<X class="caller" {{on "click" (hear "caller")}} />{{/let}}
    {{/let}}
  </template>;

  const seen = [
    () => renderComponent(Root, { into }),
    () => (state.outer = { class: 'outer', title: 'outer' }),
    () => (state.inner = { title: 'inner' }),
    () => (state.outer = {}),
  ].map((step) => {
    run(step);
    return `${into.firstElementChild.title}: ${into.firstElementChild.className}`;
  });

  into.firstElementChild.click();
  return { seen, heard: heard.splice(0) };
};

/** The same, with the newer helpers of this copy around the other's result, or inside it. */
window.merge = (name, place, kind) => {
  const other = COPIES[name];
  const Target = { Plain, Backed }[kind];
  const state = new State();
  const into = document.createElement('div');
  state.inner = { title: 'other', id: 'other' };

  const Theirs = <template>
    {{yield
      (other.withModifiers
        (other.withAttributes @target state.inner) (modifier on "click" (hear "other"))
      )
    }}
  </template>;

  const Ours = <template>
    {{yield
      (current.withMerging
        (current.withListeners
          (current.withLockedAttributes @target id="locked" title="locked")
          (modifier on "click" (hear "late"))
        )
        title=true
      )
    }}
  </template>;

  const Wrapper = <template>
    <Theirs @target={{Target}} as |X|><X ...attributes /></Theirs>
  </template>;
  const Same = <template>{{yield @target}}</template>;

  const [Base, Inner, Outer] = {
    inside: [Target, Theirs, Ours],
    outside: [Target, Ours, Theirs],
    'inside a wrapper': [Wrapper, Same, Ours],
  }[place];

  const Root = <template>
    <Inner @target={{Base}} as |A|>
      <Outer @target={{A}} as |X|><X
          id="caller"
          title="caller"
          {{on "click" (hear "caller")}}
        /></Outer>
    </Inner>
  </template>;

  const seen = [
    () => renderComponent(Root, { into }),
    () => (state.inner = { title: 'changed', id: 'other' }),
    () => (state.inner = {}),
  ].map((step) => {
    run(step);
    return `${into.firstElementChild.id}: ${into.firstElementChild.title}`;
  });

  into.firstElementChild.click();
  return { seen, heard: heard.splice(0) };
};

const Field = <template><input aria-label="Field" ...attributes /></template>;

/** Gives a field's text after another key has changed, and after its value has been set again. */
window.type = (innerName, outerName, holderName) => {
  const [inner, outer] = [innerName, outerName].map((name) => COPIES[name]);
  const state = new State();
  const into = document.createElement('div');
  const [holder, other] = holderName === innerName ? ['inner', 'outer'] : ['outer', 'inner'];

  state[holder] = {
    get value() {
      return state.value;
    },
  };

  const Root = <template>
    {{#let (outer.withAttributes (inner.withAttributes Field state.inner) state.outer) as |X|}}<X
      />{{/let}}
  </template>;

  run(() => renderComponent(Root, { into }));
  const input = into.querySelector('input');
  input.value = 'typed';

  return [() => (state[other] = { title: 'new' }), () => (state.value = '1')].map((step) => {
    run(step);
    return input.value;
  });
};

window.mergeByThird = (place) => {
  const state = new State();
  const into = document.createElement('div');
  state.inner = { title: 'ours' };

  const Inside = <template>
    {{yield (current.withAttributes (third.withMerging Plain title=true) state.inner)}}
  </template>;
  const Outside = <template>
    {{yield (third.withMerging (current.withAttributes Plain state.inner) title=true)}}
  </template>;

  const Both = place === 'inside' ? Inside : Outside;
  const Root = <template>
    <Both as |X|><X title="caller" /></Both>
  </template>;

  return [() => renderComponent(Root, { into }), () => (state.inner = {})].map((step) => {
    run(step);
    return into.firstElementChild.title;
  });
};

/** A result that was made in JavaScript, curried again by another copy, in two positions. */
window.fromJavaScript = (innerName, outerName) => {
  const [inner, outer] = [innerName, outerName].map((name) => COPIES[name]);
  const Inner = inner.withAttributes(Plain, Object.freeze({ class: 'inner' }));
  const Outer = outer.withAttributes(Inner, { class: 'outer' });
  const into = document.createElement('div');

  run(() =>
    renderComponent(
      <template><Outer class="caller" />{{#let Outer as |X|}}{{X}}{{/let}}</template>,
      { into },
    ),
  );
  return Array.from(into.children, ({ className }) => className);
};

const Labelled = <template>
  <button type="button" title="own" ...attributes>{{@a}} {{@b}} {{@c}} {{yield}}</button>
</template>;

class BackedLabelled extends Component {
  get a() {
    return this.args.a;
  }

  <template>
    <button type="button" title="own" ...attributes>{{this.a}} {{@b}} {{@c}} {{yield}}</button>
  </template>
}

/** Three copies each give an argument, and the innermost has a second object. Gives each step's text. */
window.alternate = (names, kind) => {
  const [inner, middle, outer] = names.map((name) => COPIES[name]);
  const Target = { Plain: Labelled, Backed: BackedLabelled }[kind];
  const [first, later, second, third] = [{ a: 'first' }, {}, { b: 'b' }, {}].map(
    (object) => new TrackedObject(object),
  );
  const into = document.createElement('div');

  const Root = <template>
    {{#let (middle.withArguments (inner.withArguments Target first later) second) as |Inner|}}
      {{#let (outer.withArguments Inner third) as |X|}}<X class="caller">block</X>{{/let}}
    {{/let}}
  </template>;

  return [
    () => renderComponent(Root, { into }),
    () => (later.a = 'later'),
    () => (third.c = 'c'),
    () => delete second.b,
    () => (later.b = 'inner'),
  ].map((step) => {
    run(step);
    return into.querySelector('.caller').textContent.trim().replace(/\s+/g, ' ');
  });
};

/** The outermost copy merges what the innermost writes, with changing arguments in between. */
window.mergeAcross = (names) => {
  const [inner, middle, outer] = names.map((name) => COPIES[name]);
  const object = new TrackedObject({});
  const into = document.createElement('div');

  const Root = <template>
    {{#let (middle.withArguments (inner.withAttributes Labelled title="inner") object) as |Inner|}}
      {{#let (outer.withMerging Inner title=true) as |X|}}<X title="caller" />{{/let}}
    {{/let}}
  </template>;

  return [() => renderComponent(Root, { into }), () => (object.a = 'a')].map((step) => {
    run(step);
    return into.querySelector('button').title;
  });
};
