import {
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
} from 'ember-with-attributes';

import { defaultsOf, wiringOf } from '../utils/wiring.ts';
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
  {{! Merging keeps the caller's style, and the position that Zag sets directly on a popup. }}
  {{#let (withAttributes (withMerging (if @as @as Box) style=true) (defaultsOf @props)) as |Base|}}
    {{#let
      (withListeners (withLockedAttributes Base (wiringOf @props)) @props.listeners)
      as |Wired|
    }}
      <Wired ...attributes>{{yield}}</Wired>
    {{/let}}
  {{/let}}
</template>;

export default Part;
