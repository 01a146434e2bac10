import * as checkbox from '@zag-js/checkbox';

import { Machine } from '../../zag.gts';
import Label from '../label.gts';
import Part from '../part.gts';
import TextInput from '../text-input.gts';

import type { TOC } from '@ember/component/template-only';

const Span: TOC<{ Element: HTMLSpanElement; Blocks: { default: [] } }> = <template>
  <span ...attributes>{{yield}}</span>
</template>;

const Checkbox: TOC<{ Args: { props: Partial<checkbox.Props> }; Blocks: { default: [] } }> =
  <template>
    <Machine @zag={{checkbox}} @props={{@props}} as |api|>
      <Part @as={{Label}} @props={{(api.getRootProps)}} class="checkbox">
        <Part @as={{Span}} @props={{(api.getControlProps)}} />
        <Part @as={{Span}} @props={{(api.getLabelProps)}}>{{yield}}</Part>
        <Part @as={{TextInput}} @props={{(api.getHiddenInputProps)}} />
      </Part>
    </Machine>
  </template>;

export default Checkbox;
