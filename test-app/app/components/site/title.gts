import { modifier } from 'ember-modifier';

import type { TOC } from '@ember/component/template-only';

let isFirstPage = true;

/** After a link, this does what loading a page would: it starts again from the top. */
const arrive = modifier((heading: HTMLElement) => {
  document.title = `${heading.textContent} · ember-with-attributes`;

  if (!isFirstPage) {
    heading.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  isFirstPage = false;
});

const Title: TOC<{ Blocks: { default: [] } }> = <template>
  <h1 tabindex="-1" {{arrive}}>{{yield}}</h1>
</template>;

export default Title;
