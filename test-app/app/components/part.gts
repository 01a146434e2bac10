import { withAttributes, withListeners, withLockedAttributes } from 'ember-with-attributes';

import { wiringOf } from '../utils/wiring.ts';
import Box from './box.gts';

import type { TOC } from '@ember/component/template-only';
import type { ComponentLike } from '@glint/template';
import type { Props } from '../zag.gts';

interface Signature {
  Element: HTMLElement;
  Args: { props: Props; as?: ComponentLike<{ Element: HTMLElement }> };
  Blocks: { default: [] };
}

/** One element of a Zag machine. It is a `div`, unless `@as` gives another. */
const Part: TOC<Signature> = <template>
  {{#let
    (withListeners
      (withLockedAttributes (withAttributes (if @as @as Box) @props.attributes) (wiringOf @props))
      @props.listeners
    )
    as |Spread|
  }}
    <Spread ...attributes>{{yield}}</Spread>
  {{/let}}
</template>;

export default Part;
