// Needs every private interface on its first render. `?classic` chooses the other kind of target.

import Application from '@ember/application';
import Classic, { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import Router from '@ember/routing/router';
import { precompileTemplate } from '@ember/template-compilation';
import { withAttributes } from 'ember-with-attributes';

class ClassicItem extends Classic {
  static positionalParams = ['label'];
  tagName = '';
}

const modules = {
  'router:main': class extends Router {
    location = 'none';
  },
  'helper:with-attributes': withAttributes,
  'component:item': setComponentTemplate(
    precompileTemplate('<p class="own" ...attributes>item</p>'),
    location.search === '?classic' ? ClassicItem : templateOnly(),
  ),
  'template:application': precompileTemplate(
    `{{#let (with-attributes (component "item" "a") this.missing title="kept") as |X|}}<X />{{/let}}`,
  ),
};

Application.create({ Resolver: { create: () => ({ resolve: (name) => modules[name] }) } });
