import type { TOC } from '@ember/component/template-only';

const Box: TOC<{ Element: HTMLDivElement; Blocks: { default: [] } }> = <template>
  <div ...attributes>{{yield}}</div>
</template>;

export default Box;
