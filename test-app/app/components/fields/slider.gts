import { hash } from '@ember/helper';
import * as slider from '@zag-js/slider';

import { Machine } from '../../zag.gts';
import Label from '../label.gts';
import Part from '../part.gts';
import TextInput from '../text-input.gts';

import type { TOC } from '@ember/component/template-only';

const list = (values: number[]): string => values.join(' to ');

const Slider: TOC<{ Args: { props: Partial<slider.Props> }; Blocks: { default: [] } }> = <template>
  <Machine @zag={{slider}} @props={{@props}} as |api|>
    <Part @props={{(api.getRootProps)}} class="slider">
      <Part @as={{Label}} @props={{(api.getLabelProps)}}>{{yield}}</Part>
      <Part @props={{(api.getValueTextProps)}}>{{list api.value}}</Part>

      <Part @props={{(api.getControlProps)}}>
        <Part @props={{(api.getTrackProps)}}><Part @props={{(api.getRangeProps)}} /></Part>

        {{#each api.value key="@index" as |_ index|}}
          <Part @props={{api.getThumbProps (hash index=index)}}>
            <Part @as={{TextInput}} @props={{api.getHiddenInputProps (hash index=index)}} />
          </Part>
        {{/each}}
      </Part>
    </Part>
  </Machine>
</template>;

export default Slider;
