// Keys come and go on a Lit element. The oracle of each step is a fresh angle-bracket invocation.

import { run } from '@ember/runloop';
import fc from 'fast-check';
import { LitElement } from 'lit';

import { stateOf } from '../support/setup';
import { compile, mount } from './mount';

const text = fc.constantFrom('a', 'b', '');
const some = (fields) =>
  fc.oneof(fc.constant({}), fc.record(fields, { requiredKeys: [], noNullPrototype: true }));

const TEXTS = { variant: text, hint: text, title: text, value: text, lang: text, id: text };
const statics = some({ ...TEXTS, disabled: fc.constant('') });
const object = some({ ...TEXTS, disabled: fc.boolean() });
const objects = fc.record({ defaults: object, locks: object });

export const customCase = fc.record({
  defined: fc.constantFrom(
    'at the start',
    'at the start',
    'after the first render',
    'after a server’s render',
  ),
  isInFrame: fc.boolean(),
  own: statics,
  caller: statics,
  initial: objects,
  updates: fc.array(objects, { minLength: 1, maxLength: 4 }),
});

/** With `useDefault`, Lit gives a property its default when its attribute goes, and not `null`. */
function define(tag, useDefault) {
  class Widget extends LitElement {
    static properties = {
      variant: { reflect: true, useDefault },
      disabled: { reflect: true, type: Boolean },
      hint: { useDefault },
      // This one hides the property that every element has.
      title: { useDefault },
      value: { noAccessor: true },
    };

    #text = '';
    #control;

    constructor() {
      super();
      Object.assign(this, { variant: 'plain', disabled: false, hint: 'none', title: 'untitled' });
    }

    connectedCallback() {
      super.connectedCallback();
      this.#control = { read: () => this.#text };
    }

    get value() {
      return this.#control.read();
    }

    set value(value) {
      this.#text = value ?? '';
    }
  }

  customElements.define(tag, Widget);
}

const written = (writes, write) => Object.entries(writes).map(write).join(' ');
const asStatic = (writes) => written(writes, ([name, value]) => `${name}="${value}"`);
const asBound = (writes, path) => written(writes, ([name]) => `${name}={{${path}.${name}}}`);

function look(element, withAttributes) {
  element.performUpdate();

  return {
    properties: [...Object.keys(TEXTS), 'disabled'].map((name) => `${name}=${element[name]}`),
    attributes: withAttributes
      ? Array.from(element.attributes, ({ name, value }) => `${name}=${value}`).sort()
      : [],
  };
}

let count = 0;

export async function runCustomCase(spec, { owner, boot, helpers }, compare) {
  const { defined, own, caller, initial, updates } = spec;
  const tag = `x-widget-${count++}`;
  const s = stateOf(initial);

  // Until it is defined, Ember writes attributes where a fresh render would set properties.
  const isEarly = defined === 'at the start';
  // An element that is already in an iframe would not be upgraded by this page's definition.
  const isInFrame = isEarly && spec.isInFrame;

  const target = `<${tag} ${asStatic(own)} ...attributes></${tag}>`;
  const Target = compile(target, {});
  const source = `{{#let (withLockedAttributes (withAttributes Target s.defaults) s.locks) as |X|}}<X ${asStatic(caller)} />{{/let}}`;
  const Root = compile(source, { ...helpers, Target, s });

  let curried;

  if (defined === 'after a server’s render') {
    const server = await boot(Root, { isInteractive: false, _renderMode: 'serialize' });
    const html = server.element.innerHTML;
    await server.destroy();
    define(tag, true);
    curried = await boot(Root, { html, _renderMode: 'rehydrate' });
  } else {
    if (isEarly) define(tag, false);
    curried = mount(Root, owner, isInFrame);
    if (!isEarly) define(tag, true);
  }

  try {
    [initial, ...updates].forEach(({ defaults, locks }, step) => {
      run(() => Object.assign(s, { defaults, locks }));

      const invocation = `<Wrapper ${asBound(defaults, 'defaults')} ${asStatic(caller)} />`;
      const wrapper = `<Target ...attributes ${asBound(locks, 'locks')} />`;
      const Wrapper = compile(wrapper, { Target, locks });
      const oracle = mount(compile(invocation, { Wrapper, defaults }), owner);
      const expected = look(oracle.element.querySelector(tag), isEarly);
      oracle.destroy();

      const history = JSON.stringify([initial, ...updates].slice(0, step + 1));
      compare(
        step,
        [
          {
            source: `${target}, defined ${defined}${isInFrame ? ', in an iframe' : ''}\n${source}\n${history}`,
          },
          look(curried.element.querySelector(tag), isEarly),
        ],
        [{ source: `${wrapper}\n${invocation}` }, expected],
      );
    });
  } finally {
    await curried.destroy();
  }
}
