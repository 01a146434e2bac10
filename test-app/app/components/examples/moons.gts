import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import Combobox from '../combobox.gts';

const MOONS = ['Callisto', 'Enceladus', 'Europa', 'Ganymede', 'Io', 'Phobos', 'Titan', 'Triton'];

export default class Moons extends Component {
  @tracked status = 'Nothing chosen yet.';

  choose = (name: string | undefined): void => {
    this.status = `You chose ${name ?? 'nothing'}.`;
  };

  <template>
    <Combobox @names={{MOONS}} @onChange={{this.choose}}>
      <:label as |Label|><Label>Moon</Label></:label>
      <:control as |control|>
        <control.Input placeholder="Type a name" />
        <control.Toggle class="button primary" />
      </:control>
      <:option as |Option name|><Option class="menu-item">{{name}}</Option></:option>
    </Combobox>

    <p role="status" class="muted">{{this.status}}</p>
  </template>
}
