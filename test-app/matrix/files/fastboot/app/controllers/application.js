import Controller from '@ember/controller';
import { modifier } from 'ember-modifier';
import { withAttributes, withModifiers } from 'ember-with-attributes';

import Item from '../components/item';

const record = modifier((element) => {
  globalThis.modifierCalls.push(element.className);
});

// Outlives a request, where the sandbox does.
const Shared = withModifiers(withAttributes(Item, { class: 'javascript' }), record);

export default class ApplicationController extends Controller {
  queryParams = ['title', 'name'];
  title = '';
  name = 'lang';

  record = record;
  Shared = Shared;

  get data() {
    return { [this.name]: this.title };
  }
}
