// Playwright's `test`, with what our pages need.

import { test as base } from '@playwright/test';

import { serve } from './servers.mjs';

export const test = base.extend({
  /** Serves a built folder until the test ends, and opens a path of it in `page`. */
  async visit({ page }, use) {
    const sites = new Map();

    await use(async (folder, path = '') => {
      if (!sites.has(folder)) sites.set(folder, await serve(folder));
      await page.goto(new URL(path, sites.get(folder).url).href);
    });

    for (const { stop } of sites.values()) stop();
  },

  /** Calls a function that the page has put on `window`. */
  call: ({ page }, use) =>
    use((name, ...args) => page.evaluate(([name, args]) => window[name](...args), [name, args])),
});
