import { getOwner } from '@ember/owner';
import Route from '@ember/routing/route';

export default class ApplicationRoute extends Route {
  /** Changes an object's keys after the server's first render, as data that arrives late does. */
  setupController(controller, _model, transition) {
    const fastboot = getOwner(this).lookup('service:fastboot');
    if (!fastboot.isFastBoot || !transition.to.queryParams.late) return;

    const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
    const change = () => (controller.locked = { title: 'late', 'data-ids': 'late' });
    fastboot.deferRendering(pause().then(change).then(pause));
  }
}
