import { getOwner } from '@ember/owner';
import Route from '@ember/routing/route';
import { htmlSafe } from '@ember/template';

/** A server's DOM has no `querySelector`. */
function findTag(node, tagName) {
  if (!node || node.tagName === tagName) return node;
  return findTag(node.firstChild, tagName) ?? findTag(node.nextSibling, tagName);
}

export default class ApplicationRoute extends Route {
  /** Changes an object's keys after the server's first render, as data that arrives late does. */
  setupController(controller, _model, transition) {
    const fastboot = getOwner(this).lookup('service:fastboot');
    if (!fastboot.isFastBoot || !transition.to.queryParams.late) return;

    const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

    const change = () => {
      const quote = findTag(getOwner(this).lookup('service:-document').body, 'Q');
      const added = { class: ' added', style: '; --url: url(a;b) !important; left: 9px' };
      for (const name in added) quote.setAttribute(name, quote.getAttribute(name) + added[name]);

      controller.locked = { title: 'late', 'data-ids': 'late' };
      controller.looks = { class: 'late', style: htmlSafe('left: 2px') };
    };

    fastboot.deferRendering(pause().then(change).then(pause));
  }
}
