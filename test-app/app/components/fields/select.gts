import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
// Under the name `select`, it would hide the element.
import * as zagSelect from '@zag-js/select';

import outlastOtherList from '../../modifiers/outlast-other-list.ts';
import { stopStrayKey } from '../../utils/stray-keys.ts';
import { Machine } from '../../zag.gts';
import Button from '../button.gts';
import Label from '../label.gts';
import Part from '../part.gts';

import type { TOC } from '@ember/component/template-only';

const includes = (values: string[], value: string): boolean => values.includes(value);

const NativeSelect: TOC<{ Element: HTMLSelectElement; Blocks: { default: [] } }> = <template>
  <select ...attributes>{{yield}}</select>
</template>;

const Select: TOC<{ Args: { props: Partial<zagSelect.Props<string>> }; Blocks: { default: [] } }> =
  <template>
    <Machine @zag={{zagSelect}} @props={{@props}} as |api|>
      <Part @props={{(api.getRootProps)}} class="picker" {{on "keydown" stopStrayKey capture=true}}>
        <Part @as={{Label}} @props={{(api.getLabelProps)}}>{{yield}}</Part>
        <Part @as={{Button}} @props={{(api.getTriggerProps)}} class="button">
          {{if api.empty "None" api.valueAsString}}
        </Part>

        <Part @props={{(api.getPositionerProps)}}>
          <Part @props={{(api.getContentProps)}} class="popup" {{outlastOtherList}}>
            {{#each @props.collection.items as |item|}}
              <Part @props={{api.getItemProps (hash item=item)}} class="menu-item">{{item}}</Part>
            {{/each}}
          </Part>
        </Part>

        {{! This is what the form submits. Only a server needs to be told which are selected. }}
        <Part @as={{NativeSelect}} @props={{(api.getHiddenSelectProps)}}>
          {{#if api.empty}}<option value=""></option>{{/if}}
          {{#each @props.collection.items as |item|}}
            <option value={{item}} selected={{includes api.value item}}>{{item}}</option>
          {{/each}}
        </Part>
      </Part>
    </Machine>
  </template>;

export default Select;
