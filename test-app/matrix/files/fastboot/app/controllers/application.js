import Controller from '@ember/controller';
import { htmlSafe } from '@ember/template';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';
import { withAttributes, withListeners, withModifiers } from 'ember-with-attributes';

import Item from '../components/item';

const record = modifier((element) => {
  globalThis.modifierCalls.push(element.className);
});

// These outlive a request, where the sandbox does.
let currentTitle;
const untracked = {
  class: 'javascript',
  get title() {
    return currentTitle;
  },
};
const Shared = withListeners(withModifiers(withAttributes(Item, untracked), record), {
  click() {},
});

export default class ApplicationController extends Controller {
  queryParams = ['title', 'name'];
  title = '';
  @tracked name = 'lang';

  @tracked locked = { lang: 'early', dir: 'ltr' };

  @tracked looks = { class: 'early', style: htmlSafe('top: 1px; --tone: red') };

  record = record;
  rename = () => (this.name = 'data-late');

  get Shared() {
    currentTitle = this.title;
    return Shared;
  }

  /** It gains a key when the name changes. */
  get arguments() {
    return { text: this.title, ...(this.name !== 'lang' && { name: this.name }) };
  }

  get data() {
    return { [this.name]: this.title, onfocusin() {} };
  }
}
