// What the benchmark runs in the browser. Each page shows one variant.

import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { CONSTANTS } from './constants.gjs';
import { GROWING } from './growing.gjs';
import { LIBRARIES } from './library.gjs';
import { MERGING } from './merging.gjs';
import { VARIANTS } from './rows.gjs';

class Use {
  @tracked rows = [];
  @tracked tone = 'a';
  @tracked updates = 0;
  @tracked state = 'open';
  @tracked expanded = 'true';
  clicks = 0;
  select = () => this.clicks++;

  get progress() {
    return this.tone === 'a' ? 25 : 75;
  }

  get arguments() {
    return { label: 'Row', tone: this.tone };
  }

  get attributes() {
    return { role: 'menuitem', tabindex: -1, class: this.tone };
  }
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

export const variants = { ...VARIANTS, ...CONSTANTS, ...MERGING, ...LIBRARIES, ...GROWING };

window.bench = {
  mount({ variant, shape, size }) {
    const Rows = variants[variant.replace(', again', '')][shape];
    const Root = <template><Rows @rows={{use.rows}} @use={{use}} @size={{size}} /></template>;
    run(() => renderComponent(Root, { into: list }));
  },

  render: (count) => time({ rows: Array.from({ length: count }, (_, index) => index) }),
  teardown: () => time({ rows: [] }),

  updates: (count) =>
    Array.from({ length: count }, () =>
      time({ tone: use.tone === 'a' ? 'b' : 'a', updates: use.updates + 1 }),
    ),

  /** A digest of the DOM, and proof that the listener is there. */
  async result() {
    use.clicks = 0;
    (list.lastElementChild.querySelector('button') ?? list.lastElementChild).click();
    const html = [...list.children].map((row) => row.outerHTML.replace(/\s+/g, '')).join('');
    const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(html));
    return `${list.childElementCount} rows, ${use.clicks} click, ${new Uint32Array(digest).join('')}`;
  },
};
