// Takes measurements. No two variants share a page, so none is slowed by what V8 learnt from another.

import { setTimeout } from 'node:timers/promises';

import { chromium } from '@playwright/test';

import { launchOptions } from '../scripts/browser.mjs';
import { build } from '../scripts/build.mjs';
import { LAST_RELEASE, writeRelease } from '../scripts/releases.mjs';
import { serve } from '../scripts/servers.mjs';

/** An even number, so that the rows end as they began. */
const UPDATES = 8;

/** V8's background threads would compete with the next page for the machine's cores. */
const V8_FLAGS = '--single-threaded';

/** The same page, on the last release of the addon. */
async function buildLastRelease() {
  return build('bench-release', {
    entry: 'bench/page.gjs',
    addon: await writeRelease(LAST_RELEASE),
  });
}

export async function openBench() {
  const browser = await chromium.launch({ ...launchOptions(), args: [`--js-flags=${V8_FLAGS}`] });
  const sites = {};

  /** Builds a bundle when the first variant needs it. */
  async function siteFor({ variant, isLastRelease }) {
    if (isLastRelease) return (sites.release ??= await serve(await buildLastRelease()));

    const native = variant.startsWith('native');
    const name = native ? 'native-page' : 'page';
    sites[name] ??= await serve(
      await build(`bench-${name}`, { entry: `bench/${name}.gjs`, native }),
    );
    return sites[name];
  }

  async function open(options) {
    const { url } = await siteFor(options);
    const page = await browser.newPage();
    const cdp = await page.context().newCDPSession(page);
    const call = (name, value) =>
      page.evaluate(([name, value]) => window.bench[name](value), [name, value]);

    async function heap() {
      await cdp.send('HeapProfiler.collectGarbage');
      return (await cdp.send('Runtime.getHeapUsage')).usedSize;
    }

    /**
     * Renders, updates and removes the rows, and gives times for `options.rows` of them. No collection
     * is forced, since V8 would throw its optimized code away. The count varies by a fifth either
     * way, or collections would fall in the same step of every cycle, and not the same for all variants.
     */
    async function cycle(turn = 0) {
      const rows = Math.round(options.rows * (1 + Math.sin(turn * 2.4) / 5));
      const scaled = (time) => (time * options.rows) / rows;

      const render = await call('render', rows);
      const [first, ...updates] = await call('updates', UPDATES);
      await call('teardown');

      // The first update pays for the render's garbage.
      return { render: scaled(render + first), update: updates.map(scaled) };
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
    async compare(cases, { warmUps, seconds }) {
      const pages = [];
      for (const options of cases) pages.push(await open(options));

      // The browser goes on setting up a new page after it has loaded, and the first case would pay.
      await setTimeout(1000 * cases.length);

      const samples = cases.map(() => ({ render: [], update: [] }));
      const end = performance.now() + seconds * 1000;

      for (let turn = 0; turn <= warmUps || performance.now() < end; turn++) {
        for (const offset of cases.keys()) {
          const index = (turn + offset) % cases.length;
          const { render, update } = await pages[index].cycle(turn);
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
      for (const site of Object.values(sites)) site.stop();
    },
  };
}
