import Component from '@glimmer/component';

import ListPopup from '../utils/list-popup.ts';

export default class SelectBox extends Component {
  popup = new ListPopup();
}
