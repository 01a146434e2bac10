import type { TOC } from '@ember/component/template-only';

const Label: TOC<{ Element: HTMLLabelElement; Blocks: { default: [] } }> = <template>
  <label ...attributes>{{yield}}</label>
</template>;

export default Label;
