import type { TOC } from '@ember/component/template-only';

const Button: TOC<{ Element: HTMLButtonElement; Blocks: { default: [] } }> = <template>
  <button type="button" ...attributes>{{yield}}</button>
</template>;

export default Button;
