// Renders the demo's form in Node, which has no DOM, and prints what came of it.

import Application from '@ember/application';
import Router from '@ember/routing/router';
import createDocument from '@simple-dom/document';
import { createMachine } from '@zag-js/core';

import Smoothie from '../../../app/components/examples/smoothie.gts';
import { Machine } from '../../../app/zag.gts';

const log = [];
const spy = {
  machine: createMachine({
    initialState: () => 'idle',
    states: { idle: {} },
    entry: ['start'],
    exit: ['stop'],
    implementations: { actions: { start: () => log.push('start'), stop: () => log.push('stop') } },
  }),
  connect: () => log.push('connect'),
};

const modules = {
  'router:main': class extends Router {
    location = 'none';
  },
  'template:application': <template>
    <Smoothie />
    <Machine @zag={{spy}} as |api|>{{api}}</Machine>
  </template>,
};

function* elementsIn(parent) {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (!node.tagName) continue;
    const attributes = node.attributes.map(({ name, value }) => [name, value]);
    yield { tag: node.tagName, ...Object.fromEntries(attributes) };
    yield* elementsIn(node);
  }
}

// As FastBoot does it.
const document = createDocument();
const app = Application.create({
  autoboot: false,
  Resolver: { create: () => ({ resolve: (name) => modules[name] }) },
});
await app.visit('/', { isBrowser: false, document, rootElement: document.body });
const elements = [...elementsIn(document.body)];
app.destroy();

// By then, whatever the glue put off has run.
process.once('beforeExit', () => console.log(JSON.stringify({ elements, log })));
