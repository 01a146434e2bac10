// Takes measurements. No two variants share a page, so none is slowed by what V8 learnt from another.

import { median } from 'simple-statistics';

import { launchChromium } from '../scripts/browser.mjs';
import { buildEntry, serve } from '../scripts/build.mjs';

/** An even number, so that the rows end as they began. */
const UPDATES = 4;

export async function openBench() {
  const browser = await launchChromium();
  const sites = {};

  /** Builds a bundle when the first variant needs it. */
  async function siteFor(variant) {
    const native = variant.startsWith('native');
    const name = native ? 'native-page' : 'page';
    sites[name] ??= await serve(await buildEntry(`bench-${name}`, `bench/${name}.gjs`, { native }));
    return sites[name];
  }

  async function open(options) {
    const { url } = await siteFor(options.variant);
    const page = await browser.newPage();
    const cdp = await page.context().newCDPSession(page);
    const call = (name, value) =>
      page.evaluate(([name, value]) => window.bench[name](value), [name, value]);

    async function heap() {
      await cdp.send('HeapProfiler.collectGarbage');
      return (await cdp.send('Runtime.getHeapUsage')).usedSize;
    }

    /** Renders the rows, updates them and removes them. */
    async function cycle() {
      const render = await call('render', options.rows);
      const update = median(await call('updates', UPDATES));
      await call('teardown');
      return { render, update };
    }

    /** The same, to see what the rows keep and what they look like. */
    async function inspect() {
      await heap();
      const empty = await heap();
      await call('render', options.rows);
      const kept = (await heap()) - empty;
      const result = await call('result');
      await call('teardown');
      return { heap: kept, result };
    }

    await page.goto(`${url}?${options.target ?? ''}`);
    await call('mount', options);
    return { call, cdp, heap, cycle, inspect, close: () => page.close() };
  }

  return {
    version: browser.version(),
    open,

    /**
     * One sample of each case. Their pages take turns, so that a slow moment of the machine
     * falls on all alike. A time is the mean of the cycles, because some of those collect garbage.
     */
    async compare(cases, { warmUps, cycles }) {
      const pages = [];
      for (const options of cases) pages.push(await open(options));
      const timings = cases.map(() => []);

      for (let turn = 0; turn < warmUps + cycles; turn++) {
        for (const offset of cases.keys()) {
          const index = (turn + offset) % cases.length;
          timings[index].push(await pages[index].cycle());
        }
      }

      const samples = [];

      for (const [index, page] of pages.entries()) {
        const meanOf = (metric) =>
          timings[index].slice(warmUps).reduce((sum, each) => sum + each[metric], 0) / cycles;

        samples.push({
          render: meanOf('render'),
          update: meanOf('update'),
          ...(await page.inspect()),
        });
        await page.close();
      }

      return samples;
    },

    async close() {
      await browser.close();
      for (const site of Object.values(sites)) site.close();
    },
  };
}
