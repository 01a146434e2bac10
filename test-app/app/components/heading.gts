import type { TOC } from '@ember/component/template-only';

export interface HeadingSignature {
  Element: HTMLDivElement;
  Args: { title?: string; subtitle?: string };
  Blocks: { default: [] };
}

const Heading: TOC<HeadingSignature> = <template>
  <div ...attributes>
    {{#if (has-block)}}
      {{yield}}
    {{else}}
      <strong>{{@title}}</strong>
      <small>{{@subtitle}}</small>
    {{/if}}
  </div>
</template>;

export default Heading;
