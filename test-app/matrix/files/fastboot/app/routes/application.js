import { getOwner } from '@ember/owner';
import Route from '@ember/routing/route';

export default class ApplicationRoute extends Route {
  /** Changes an object's keys after the server's first render, as data that arrives late does. */
  setupController(controller) {
    const change = new Promise((resolve) => setTimeout(resolve, 20)).then(() => {
      controller.locked = { title: 'late', 'data-ids': 'late' };
      return new Promise((resolve) => setTimeout(resolve, 20));
    });

    const fastboot = getOwner(this).lookup('service:fastboot');
    if (fastboot.isFastBoot) fastboot.deferRendering(change);
  }
}
