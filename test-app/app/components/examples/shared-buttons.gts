import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import Button from '../button.gts';
import Field from '../field.gts';
import MenuButton from '../menu-button.gts';
import Tooltip from '../tooltip.gts';

const SIZES = ['Small', 'Large'];
const COLOURS = ['Red', 'Green'];

const checked = (value: string, chosen: string): string => String(value === chosen);

export default class SharedButtons extends Component {
  @tracked size = 'Small';
  @tracked colour = 'Red';

  choose = (key: 'size' | 'colour', value: string): void => {
    this[key] = value;
  };

  <template>
    <div class="row">
      <Field
        @as={{Button}}
        @label="Size"
        @value={{this.size}}
        @hint="Sizes run small."
        as |Control|
      >
        <Tooltip @as={{Control}} @text="Opens a list of sizes." as |Described|>
          <MenuButton @as={{Described}} as |m|>
            <m.Trigger>{{this.size}}</m.Trigger>
            <m.Menu as |menu|>
              {{#each SIZES as |size|}}
                <menu.Radio
                  aria-checked={{checked size this.size}}
                  {{on "click" (fn this.choose "size" size)}}
                >{{size}}</menu.Radio>
              {{/each}}
            </m.Menu>
          </MenuButton>
        </Tooltip>
      </Field>

      {{! The other way round, and with an id of the caller's. }}
      <MenuButton as |m|>
        <Tooltip @as={{m.Trigger}} @text="Opens a list of colours." as |Described|>
          <Field
            @as={{Described}}
            @label="Colour"
            @value={{this.colour}}
            @hint="Colours may fade."
            as |Control|
          >
            <Control id="colour">{{this.colour}}</Control>
          </Field>
        </Tooltip>
        <m.Menu as |menu|>
          {{#each COLOURS as |colour|}}
            <menu.Radio
              aria-checked={{checked colour this.colour}}
              {{on "click" (fn this.choose "colour" colour)}}
            >{{colour}}</menu.Radio>
          {{/each}}
        </m.Menu>
      </MenuButton>
    </div>
  </template>
}
