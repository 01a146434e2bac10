// Takes one key of one element through its four states in every order, beside its oracle.

import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import { template } from '@ember/template-compiler/runtime';
import { tracked } from '@glimmer/tracking';

import { withAttributes } from '../conformance/implementation';

export const ABSENT = Symbol('absent');

const compiled = new Map();

function compile(source) {
  if (!compiled.has(source)) compiled.set(source, template(source));
  return compiled.get(source);
}

export function ordersOf(states) {
  if (states.length === 1) return [states];
  return states.flatMap((first, at) =>
    ordersOf(states.toSpliced(at, 1)).map((rest) => [first, ...rest]),
  );
}

class Walk {
  @tracked object;
  @tracked value;
  @tracked hasKey;

  constructor(name, order) {
    Object.assign(this, { name, order });
    this.goTo(0);
  }

  goTo(step) {
    if (step >= this.order.length) return;

    const state = this.order[step];
    const hasKey = state !== ABSENT;

    this.object = hasKey ? { [this.name]: state } : {};
    if (hasKey) this.value = state;
    if (hasKey !== this.hasKey) this.hasKey = hasKey;
  }
}

/** While the key stays, the oracle is updated. When it comes or goes, that is rendered afresh. */
const Pairs = <template>
  {{#let (component @below element=@element value=@beneath) as |Target|}}
    {{#each @walks as |walk|}}
      <div>{{#let (withAttributes Target walk.object) as |X|}}<X />{{/let}}</div>
      <div>{{#if walk.hasKey}}<@typed @target={{Target}} @value={{walk.value}} />{{else}}<Target
          />{{/if}}</div>
    {{/each}}
  {{/let}}
</template>;

const PROPERTIES = ['value', 'checked', 'selected', 'selectedIndex', 'open', 'textContent'];

function look(element, name) {
  const show = (value) => (Object(value) === value ? `${typeof value} ${value}` : String(value));

  // Ember writes `value=""` on an input's first render, and never in an update.
  const attributes = [...element.attributes].map(({ name, value }) => `${name}="${value}"`);
  const properties = [name, ...PROPERTIES].map((each) => `.${each}=${show(element[each])}`);

  return [...attributes.sort(), ...properties].join(' ');
}

/** What wins under the name. A static attribute is told apart from a bound value of the same text. */
function winnerOf(state, beneath) {
  return (state === ABSENT ? (beneath.kind === 'static' ? beneath : beneath.value) : state) ?? null;
}

/** Gives a line for each order in which the two sides come to differ. */
export function walkAll({ element, name, beneath, orders, isUsed }, owner) {
  // The one key that an object does not keep as it is spelt.
  const typed = name === 'formAction' ? 'formaction' : name;
  const written = {
    none: '',
    static: `${typed}="${beneath.text}"`,
    bound: `${typed}={{@value}}`,
    respelt: `${name.toUpperCase()}={{@value}}`,
  };
  const walks = orders.map((order) => new Walk(name, order));
  const into = document.createElement('div');

  const args = {
    walks,
    beneath: beneath.value,
    element: compile(element.source),
    below: compile(`<@element ${written[beneath.kind]} ...attributes />`),
    typed: compile(`<@target ${typed}={{@value}} />`),
  };

  const result = run(() => renderComponent(Pairs, { into, owner, args }));
  const sidesOf = (at) => [0, 1].map((side) => element.find(into.children[2 * at + side]));
  const differences = new Map();

  for (let step = 0; orders.some((order) => step < order.length); step++) {
    const before = walks.map((_, at) => {
      const sides = sidesOf(at);
      if (isUsed && step) sides.forEach(element.use);
      return { sides, seen: look(sides[0], name) };
    });

    if (step) run(() => walks.forEach((walk) => walk.goTo(step)));

    walks.forEach(({ order }, at) => {
      if (step >= order.length) return;

      const [curried, oracle] = sidesOf(at);
      const { sides, seen } = before[at];

      if (oracle !== sides[1]) {
        const [was, is] = [step - 1, step].map((each) => winnerOf(order[each], beneath));
        const isChosen = element.state?.includes(name) && was !== is;

        // What the user did stays, unless another value now wins under a name that shows it.
        if (isUsed && !isChosen) element.use(oracle);

        // A first render sets these before the select has options. A late key finds them there.
        if (isChosen && element.tag === 'select' && is !== null && is !== beneath)
          oracle[name] = is;
      }

      const [actual, expected] = [look(curried, name), look(oracle, name)];
      if ((actual === expected && curried === sides[0]) || differences.has(at)) return;

      const path = order.slice(0, step + 1).map(String);
      differences.set(at, `${path.join(' → ')}: from ${seen} to ${actual}, not ${expected}`);
    });
  }

  run(() => result.destroy());
  return [...new Set(differences.values())];
}
