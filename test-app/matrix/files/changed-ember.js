import Application from '@ember/application';
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import Router from '@ember/routing/router';
import { precompileTemplate } from '@ember/template-compilation';
import { withAttributes } from 'ember-with-attributes';

const modules = {
  'router:main': class extends Router {
    location = 'none';
  },
  'helper:with-attributes': withAttributes,
  'component:item': setComponentTemplate(
    precompileTemplate('<p ...attributes>item</p>'),
    templateOnly(),
  ),
  'template:application': precompileTemplate(
    '{{#let (with-attributes (component "item") title="kept") as |X|}}<X />{{/let}}',
  ),
};

Application.create({ Resolver: { create: () => ({ resolve: (name) => modules[name] }) } });
