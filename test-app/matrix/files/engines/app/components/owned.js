import Component from '@glimmer/component';

import { nameOf } from '../helpers/owner-name';

export default class Owned extends Component {
  creator = nameOf(this);
}
