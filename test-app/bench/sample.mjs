// Takes measurements. No two variants share a page, so none is slowed by what V8 learnt from another.

import { launchChromium } from '../scripts/browser.mjs';
import { buildEntry, serve } from '../scripts/build.mjs';

/** An even number, so that the rows end as they began. */
const UPDATES = 4;

/**
 * By default V8 collects in the background and in rare large steps, so a time swings by a factor of
 * three. With these, each render pays for its own garbage, in many small collections.
 */
const V8_FLAGS =
  '--single-threaded --no-incremental-marking --min-semi-space-size=2 --max-semi-space-size=2';

export async function openBench() {
  const browser = await launchChromium([`--js-flags=${V8_FLAGS}`]);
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

    /** With no forced collection, which would make V8 throw its optimized code away. */
    async function cycle() {
      const render = await call('render', options.rows);
      const update = await call('updates', UPDATES);
      await call('teardown');
      return { render, update };
    }

    /** To see what the rows keep and what they look like. */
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

    /** The pages of the cases take turns, so that a slow moment of the machine falls on all alike. */
    async compare(cases, { warmUps, cycles }) {
      const pages = [];
      for (const options of cases) pages.push(await open(options));
      const samples = cases.map(() => ({ render: [], update: [] }));

      for (let turn = 0; turn < warmUps + cycles; turn++) {
        for (const offset of cases.keys()) {
          const index = (turn + offset) % cases.length;
          const { render, update } = await pages[index].cycle();
          if (turn < warmUps) continue;

          samples[index].render.push(render);
          samples[index].update.push(...update);
        }
      }

      for (const [index, page] of pages.entries()) {
        Object.assign(samples[index], await page.inspect());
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
