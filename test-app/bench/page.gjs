// What the benchmark runs in the browser. Each page takes one sample.

import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { Layered, VARIANTS } from './rows.gjs';

class Use {
  @tracked rows = [];
  @tracked tone = 'a';
  clicks = 0;
  select = () => this.clicks++;
}

const use = new Use();
const list = document.body.appendChild(document.createElement('ul'));

// Layout is the same for every variant, and would only dilute the ratios.
list.hidden = true;

function time(changes) {
  const start = performance.now();
  run(() => Object.assign(use, changes));
  return performance.now() - start;
}

window.bench = {
  mount({ variant, shape, depth }) {
    const Rows = depth ? Layered : VARIANTS[variant][shape];
    const Root = <template><Rows @rows={{use.rows}} @use={{use}} @depth={{depth}} /></template>;
    run(() => renderComponent(Root, { into: list }));
  },

  render: (count) => time({ rows: Array.from({ length: count }, (_, index) => index) }),
  update: () => time({ tone: use.tone === 'a' ? 'b' : 'a' }),
  teardown: () => time({ rows: [] }),

  /** A digest of the DOM, and proof that the listener is there. */
  async result() {
    list.lastElementChild.click();
    const html = [...list.children].map((row) => row.outerHTML.replace(/\s+/g, ' ')).join('');
    const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(html));
    return `${list.childElementCount} rows, ${use.clicks} click, ${new Uint32Array(digest).join('')}`;
  },
};
