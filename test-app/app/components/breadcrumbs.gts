import { LinkTo } from '@ember/routing';
import { withArguments, withAttributes, withLockedAttributes } from 'ember-with-attributes';

import type { TOC } from '@ember/component/template-only';
import type { ComponentLike } from '@glint/template';

export interface Crumb {
  label: string;
  link: { route: string };
  attributes?: { title?: string; lang?: string };
}

type Link = ComponentLike<{ Element: HTMLAnchorElement; Blocks: { default: [] } }>;

const isLast = (crumbs: Crumb[], index: number): boolean => index === crumbs.length - 1;

const Breadcrumbs: TOC<{
  Element: HTMLElement;
  Args: { crumbs: Crumb[] };
  Blocks: { default: [Link, Crumb] };
}> = <template>
  <nav class="breadcrumbs" aria-label="Breadcrumb" ...attributes>
    <ol>
      {{#each @crumbs as |crumb index|}}
        {{! Three deep, as the data gives both arguments and defaults, and neither may beat the lock. }}
        {{#let
          (withLockedAttributes
            (withAttributes (withArguments LinkTo crumb.link) crumb.attributes)
            aria-current=(if (isLast @crumbs index) "page")
          )
          as |Link|
        }}
          <li>
            {{#if (has-block)}}
              {{yield Link crumb}}
            {{else}}
              <Link>{{crumb.label}}</Link>
            {{/if}}
          </li>
        {{/let}}
      {{/each}}
    </ol>
  </nav>
</template>;

export default Breadcrumbs;
