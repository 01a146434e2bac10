// Takes measurements, each in a fresh page: readings of the heap within one page mean nothing.

import { median } from 'simple-statistics';

import { launchChromium } from '../scripts/browser.mjs';
import { buildEntry, serve } from '../scripts/build.mjs';

export async function openBench() {
  const site = await serve(await buildEntry('bench', 'bench/page.gjs'));
  const browser = await launchChromium();

  const context = await browser.newContext();

  async function inFreshPage(options, measure) {
    const page = await context.newPage();
    const cdp = await context.newCDPSession(page);
    const call = (name, value) =>
      page.evaluate(([name, value]) => window.bench[name](value), [name, value]);

    async function heap() {
      await cdp.send('HeapProfiler.collectGarbage');
      await cdp.send('HeapProfiler.collectGarbage');
      return (await cdp.send('Runtime.getHeapUsage')).usedSize;
    }

    try {
      await page.goto(`${site.url}?${options.target ?? ''}`);
      await call('mount', options);
      return await measure({ call, heap, cdp });
    } finally {
      await page.close();
    }
  }

  return {
    version: browser.version(),
    inFreshPage,

    sample: (options) =>
      inFreshPage(options, async ({ call, heap }) => {
        const empty = await heap();
        const render = await call('render', options.rows);
        const retained = (await heap()) - empty;

        const updates = [];
        for (let count = 0; count < 5; count++) updates.push(await call('update'));

        const result = await call('result');
        return {
          render,
          update: median(updates),
          teardown: await call('teardown'),
          heap: retained,
          result,
        };
      }),

    async close() {
      await browser.close();
      site.close();
    },
  };
}
