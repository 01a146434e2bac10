// The guide's menu in an app with a router, for guide-clicks.test.mjs.

import Application from '@ember/application';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Router from '@ember/routing/router';

import { Menu } from '../tmp/clicked-examples/menu.gts';

window.heard = [];

function hear(name, event) {
  window.heard.push(name);
  if (name === 'submit') event.preventDefault();
}

// A link that the router misses makes the browser load the page again.
addEventListener('click', (event) => (window.wasLinkHandled = event.defaultPrevented));

const modules = {
  'router:main': class extends Router {
    location = 'hash';
  }.map(function () {
    this.route('about');
  }),
  'template:about': <template>
    <h1>About</h1>
  </template>,
  'template:application': <template>
    <form {{on "submit" (fn hear "submit")}}>
      <Menu>
        <:trigger as |Trigger|><Trigger>File</Trigger></:trigger>
        <:items as |menu|>
          <menu.Item {{on "click" (fn hear "caller")}}>Delete</menu.Item>
          <menu.Item type="submit">Send</menu.Item>
          <menu.Link @route="about">More</menu.Link>
        </:items>
      </Menu>
    </form>
    {{outlet}}
  </template>,
};

Application.create({ Resolver: { create: () => ({ resolve: (name) => modules[name] }) } });
