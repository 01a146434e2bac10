import { Input } from '@ember/component';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import Popover from '../popover.gts';

export default class Popovers extends Component {
  // The panel's elements go when it closes, so what has been ticked is kept here.
  @tracked mentions = true;
  @tracked digest = false;

  <template>
    <div class="row">
      <Popover>
        <:toggle as |Toggle|><Toggle class="primary">Notifications</Toggle></:toggle>
        <:content as |Panel|>
          <Panel>
            <label class="check"><Input @type="checkbox" @checked={{this.mentions}} />
              Mentions</label>
            <label class="check"><Input @type="checkbox" @checked={{this.digest}} />
              Weekly digest</label>
          </Panel>
        </:content>
      </Popover>

      <Popover>
        <:toggle as |Toggle|><Toggle>About</Toggle></:toggle>
        <:content as |Panel|>
          <Panel>Nothing in here can take focus, so the panel itself does.</Panel>
        </:content>
      </Popover>
    </div>
  </template>
}
