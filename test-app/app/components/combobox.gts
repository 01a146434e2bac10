import { registerDestructor } from '@ember/destroyable';
import { hash } from '@ember/helper';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import { collection, connect, machine } from '@zag-js/combobox';
import { createNormalizer, type PropTypes } from '@zag-js/types';
import { VanillaMachine } from '@zag-js/vanilla';
import { withAttributes, withListeners } from 'ember-with-attributes';

import { normalizeProps, type Props } from '../utils/normalize-props.ts';
import Box from './box.gts';
import Button from './button.gts';
import Label from './label.gts';
import TextInput from './text-input.gts';

import type Owner from '@ember/owner';

const normalizer = createNormalizer<PropTypes<Props>>(normalizeProps);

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

  machine = new VanillaMachine(machine, () => ({
    id: guidFor(this),
    collection: this.matches,
    onValueChange: ({ value }) => this.args.onChange(value[0]),
    onInputValueChange: ({ inputValue, reason }) => {
      this.query = reason === 'input-change' ? inputValue : '';
    },
  }));

  @tracked service = this.machine.service;

  constructor(owner: Owner, args: Signature['Args']) {
    super(owner, args);

    this.machine.subscribe((service) => (this.service = service));
    this.machine.start();
    registerDestructor(this, () => this.machine.stop());
  }

  @cached get matches() {
    const query = this.query.toLowerCase();
    return collection({
      items: this.args.names.filter((name) => name.toLowerCase().includes(query)),
    });
  }

  /** Every object is new after each change of state. The elements stay. */
  @cached get props() {
    const api = connect(this.service, normalizer);

    return {
      root: api.getRootProps(),
      label: api.getLabelProps(),
      control: api.getControlProps(),
      input: api.getInputProps(),
      toggle: api.getTriggerProps(),
      positioner: api.getPositionerProps(),
      list: api.getContentProps(),
      options: this.matches.items.map((name) => ({ name, ...api.getItemProps({ item: name }) })),
      hasNoMatch: api.open && this.matches.size === 0,
    };
  }

  <template>
    {{#let this.props as |props|}}
      {{#let
        (withAttributes Box props.root.attributes class="combobox")
        (withAttributes Box props.control.attributes)
        (withAttributes Box props.positioner.attributes)
        (withListeners
          (withAttributes Box props.list.attributes class="popup") props.list.listeners
        )
        as |Root Control Positioner List|
      }}
        <Root>
          {{yield
            (withListeners (withAttributes Label props.label.attributes) props.label.listeners)
            to="label"
          }}

          <Control>
            {{yield
              (hash
                Input=(withListeners
                  (withAttributes TextInput props.input.attributes) props.input.listeners
                )
                Toggle=(withListeners
                  (withAttributes Button props.toggle.attributes) props.toggle.listeners
                )
              )
              to="control"
            }}
          </Control>

          <Positioner>
            <List>
              {{#each props.options key="name" as |item|}}
                {{yield
                  (withListeners (withAttributes Box item.attributes) item.listeners)
                  item.name
                  to="option"
                }}
              {{/each}}
            </List>
            <div role="status">
              {{#if props.hasNoMatch}}<p class="popup padded muted">Nothing matches.</p>{{/if}}
            </div>
          </Positioner>
        </Root>
      {{/let}}
    {{/let}}
  </template>
}
