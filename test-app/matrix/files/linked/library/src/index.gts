import { VERSION } from '@ember/version';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { withAttributes, withListeners } from 'ember-with-attributes';

import type { TOC } from '@ember/component/template-only';
import type { ComponentLike } from '@glint/template';

// The types of these two are inferred, so the declarations have to name or inline the addon's.
export const kit = { withAttributes, withListeners };

export function styled<T extends ComponentLike<{ Element: HTMLElement }>>(target: T) {
  return withAttributes(target, { class: 'library' });
}

const Button: TOC<{ Element: HTMLButtonElement; Blocks: { default: [] } }> = <template>
  <button type="button" class="own" ...attributes>{{yield}}</button>
</template>;

export class Counter extends Component<{ Blocks: { default: [typeof Button] } }> {
  @tracked count = 0;

  add = () => this.count++;

  <template>
    {{yield
      (withListeners
        (withAttributes (styled Button) data-count=this.count data-ember=VERSION) click=this.add
      )
    }}
  </template>
}
