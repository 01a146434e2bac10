import { modifier } from 'ember-modifier';

import keepScroll from '../../modifiers/keep-scroll.ts';

import type { TOC } from '@ember/component/template-only';

let isFirstPage = true;

/** After a link, this does what loading a page would: it names the page, and moves focus. */
const arrive = modifier((heading: HTMLElement) => {
  document.title = `${heading.textContent} · ember-with-attributes`;

  if (!isFirstPage) heading.focus({ preventScroll: true });
  isFirstPage = false;
});

const Title: TOC<{ Blocks: { default: [] } }> = <template>
  <h1 tabindex="-1" {{arrive}} {{keepScroll}}>{{yield}}</h1>
</template>;

export default Title;
