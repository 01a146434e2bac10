import { on } from '@ember/modifier';
import { htmlSafe } from '@ember/template';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import Popover from '../popover.gts';

const URGENT = htmlSafe('--tone: crimson; border-color: var(--tone)');

export default class Restyled extends Component {
  @tracked isUrgent = false;

  toggle = (): void => {
    this.isUrgent = !this.isUrgent;
  };

  <template>
    <div class="row">
      <Popover>
        <:toggle as |Toggle|><Toggle>Restyle</Toggle></:toggle>
        <:content as |Panel|>
          <Panel
            class="font-normal {{if this.isUrgent 'font-bold'}}"
            style={{if this.isUrgent URGENT}}
          >
            <label class="check">
              <input type="checkbox" checked={{this.isUrgent}} {{on "change" this.toggle}} />
              Urgent
            </label>
          </Panel>
        </:content>
      </Popover>
    </div>
  </template>
}
