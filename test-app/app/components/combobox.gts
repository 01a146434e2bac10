import { fn, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import * as combobox from '@zag-js/combobox';
import { withAttributes, withListeners, withLockedAttributes } from 'ember-with-attributes';

import outlastOtherList from '../modifiers/outlast-other-list.ts';
import comboboxMachine from '../utils/combobox-machine.ts';
import { namesMatching, settleOnKey, settleOnLeaving } from '../utils/typed-choice.ts';
import { defaultsOf, wiringOf } from '../utils/wiring.ts';
import { Machine } from '../zag.gts';
import Box from './box.gts';
import Button from './button.gts';
import Label from './label.gts';
import Part from './part.gts';
import TextInput from './text-input.gts';

interface Signature {
  Args: { names: string[]; onChange: (name: string | undefined) => void };
  Blocks: {
    label: [typeof Label];
    control: [{ Input: typeof TextInput; Toggle: typeof Button }];
    option: [typeof Box, name: string];
  };
}

export default class Combobox extends Component<Signature> {
  @tracked query = '';

  @cached get matches() {
    return combobox.collection({ items: namesMatching(this.args.names, this.query) });
  }

  choose = ({ value }: combobox.ValueChangeDetails): void => this.args.onChange(value[0]);

  search = ({ inputValue, reason }: combobox.InputValueChangeDetails): void => {
    this.query = reason === 'input-change' ? inputValue : '';
  };

  /** A closed list forgets its query. Opened again, it then has the chosen option to point at. */
  toggle = ({ open }: combobox.OpenChangeDetails): void => {
    if (!open) this.query = '';
  };

  <template>
    <Machine
      @zag={{comboboxMachine}}
      @props={{hash
        collection=this.matches
        allowCustomValue=true
        onValueChange=this.choose
        onInputValueChange=this.search
        onOpenChange=this.toggle
      }}
      as |api|
    >
      {{! Every object is new after each change of state. The elements stay. }}
      {{#let (api.getLabelProps) (api.getInputProps) (api.getTriggerProps) as |label input toggle|}}
        <Part
          @props={{(api.getRootProps)}}
          class="combobox"
          {{on "focusout" (fn settleOnLeaving api @names)}}
        >
          {{yield
            (withListeners (withLockedAttributes Label label.attributes) label.listeners)
            to="label"
          }}

          <Part @props={{(api.getControlProps)}}>
            {{#let
              (withAttributes TextInput (defaultsOf input))
              (withAttributes Button (defaultsOf toggle))
              as |Input Toggle|
            }}
              {{yield
                (hash
                  Input=(withListeners
                    (withLockedAttributes Input (wiringOf input))
                    (hash keydown=(fn settleOnKey api @names))
                    input.listeners
                  )
                  Toggle=(withListeners
                    (withLockedAttributes Toggle (wiringOf toggle)) toggle.listeners
                  )
                )
                to="control"
              }}
            {{/let}}
          </Part>

          <Part @props={{(api.getPositionerProps)}}>
            <Part @props={{(api.getContentProps)}} class="popup" {{outlastOtherList}}>
              {{#each this.matches.items as |name|}}
                {{#let (api.getItemProps (hash item=name)) as |item|}}
                  {{yield
                    (withListeners (withLockedAttributes Box item.attributes) item.listeners)
                    name
                    to="option"
                  }}
                {{/let}}
              {{/each}}
            </Part>
            <div role="status">
              {{#if api.open}}
                {{#unless this.matches.size}}<p class="popup padded muted">Nothing matches.</p>{{/unless}}
              {{/if}}
            </div>
          </Part>
        </Part>
      {{/let}}
    </Machine>
  </template>
}
