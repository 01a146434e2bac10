import Helper from '@ember/component/helper';
import { getOwner } from '@ember/owner';

export const nameOf = (object) => (getOwner(object).application ? 'host' : 'guest');

export default class OwnerName extends Helper {
  compute([noun]) {
    return `${nameOf(this)} ${noun}`;
  }
}
