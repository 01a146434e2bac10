// Needs every private interface on its first render. `?classic` chooses the other kind of target,
// and `?arguments` gives it an object of arguments and a block.

import Application from '@ember/application';
import Classic, { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import Controller from '@ember/controller';
import Router from '@ember/routing/router';
import { precompileTemplate } from '@ember/template-compilation';
import { modifier } from 'ember-modifier';
import { withArguments, withAttributes, withListeners } from 'ember-with-attributes';

class ClassicItem extends Classic {
  static positionalParams = ['label'];
  tagName = '';
}

const query = new URLSearchParams(location.search);

const note = (element, word) =>
  (element.dataset.heard = `${element.dataset.heard ?? ''} ${word}`.trim());

const modules = {
  'router:main': class extends Router {
    location = 'none';
  },
  'controller:application': class extends Controller {
    modifier = modifier((element) => void note(element, 'modifier'));
    arguments = query.has('arguments') && { text: 'it' };
    listener = ({ target }) => note(target, 'listener');
    object = { onfocusin: ({ target }) => note(target, 'handler') };
  },
  'helper:with-arguments': withArguments,
  'helper:with-attributes': withAttributes,
  'helper:with-listeners': withListeners,
  'component:item': setComponentTemplate(
    precompileTemplate('<p class="own" ...attributes>{{@text}}{{yield}}</p>'),
    query.has('classic') ? ClassicItem : templateOnly(),
  ),
  'template:application': precompileTemplate(
    `{{#let (with-listeners (with-attributes (component "item" "a" text="it") this.object title="kept") this.modifier focusin=this.listener) as |X|}}
      {{#let (if this.arguments (with-arguments X this.arguments) X) as |Y|}}<Y>em</Y>{{/let}}
    {{/let}}`,
  ),
};

Application.create({ Resolver: { create: () => ({ resolve: (name) => modules[name] }) } });
