import { modifier } from 'ember-modifier';

import Live from './live.gts';

import type { TOC } from '@ember/component/template-only';

const setTitle = modifier((heading: Element) => {
  document.title = `${heading.textContent} · ember-with-attributes`;
});

const Page: TOC<{ Args: { title: string }; Blocks: { intro: []; live: []; source: [] } }> =
  <template>
    <h1 {{setTitle}}>{{@title}}</h1>
    <div class="intro">{{yield to="intro"}}</div>
    <Live>{{yield to="live"}}</Live>
    <h2>Source</h2>
    {{yield to="source"}}
  </template>;

export default Page;
