// Drives a static build of the demo, with real keys and pointer.

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';

import axe from 'axe-core';

import { build } from '../scripts/build.mjs';
import { test } from '../scripts/fixtures.mjs';

export let page, stage;
let demo;

/** Groups tests that share one build. A variant has `rewrites`, which patch the demo's source. */
export function inBuild(mode, body, { variant = 'as it is', rewrites } = {}) {
  test.describe(`${variant}, in ${mode}`, () => {
    test.beforeAll(async () => (demo = await build('demo', { mode, rewrites })));
    body();
  });
}

/** Opens a page for each test in `body`, which fails on any error or warning there. */
export function atRoute(route, title, body, options = {}) {
  test.describe(title, () => {
    const errors = [];
    test.use(options);

    test.beforeEach(async ({ page: opened, visit }) => {
      page = opened;
      page.on('pageerror', (error) => errors.push(error));
      page.on('console', (message) => message.type() === 'warning' && errors.push(message.text()));
      await visit(demo, `#/${route}`);
      stage = page.locator('.stage');
      await stage.waitFor();
    });

    test.afterEach(() => assert.deepEqual(errors.splice(0), []));
    body();
  });
}

/** As `atRoute`, with the test that every page has to pass. */
export function onPage(route, title, body) {
  atRoute(route, title, () => {
    test('is accessible, fits a phone and a laptop, and shows its real source and attributes', async () => {
      await assertAccessible({ withSources: true });
      await page.locator('.rendered code').first().waitFor();

      for (const file of await page.locator('details').all()) {
        const source = await readFile(
          `app/${await file.locator('summary code').textContent()}`,
          'utf8',
        );
        assert.equal(await file.locator('pre').textContent(), source.trimEnd());
      }

      await page.setViewportSize({ width: 1280, height: 800 });
      const clipped = await page.locator('details').evaluateAll((files) =>
        files
          .map((file) => Object.assign(file, { open: true }).querySelector('pre'))
          .filter((pane) => pane.scrollWidth > pane.clientWidth)
          .map((pane) => pane.closest('details').querySelector('summary').textContent),
      );
      assert.deepEqual(clipped, []);

      await page.setViewportSize({ width: 360, height: 700 });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    });

    body();
  });
}

export const role = (kind, name, options) => stage.getByRole(kind, { name, ...options });
export const hasFocus = (locator) => locator.and(page.locator(':focus')).waitFor();
export const isGone = (kind) => role(kind).waitFor({ state: 'detached' });
export const shows = (text) => stage.getByText(text).waitFor();
export const clickOutside = () => page.locator('.intro').click({ position: { x: 5, y: 5 } });

export async function press(key, expected) {
  await page.keyboard.press(key);
  await hasFocus(expected);
}

/** Lets what has been put off until the next frame, or the next task, happen. */
export const afterFrame = () =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

/** Holds a key until it has repeated. `check` must hold after each `keydown`, and at the end. */
export async function hold(key, check) {
  for (const step of ['down', 'down', 'down', 'up']) {
    await page.keyboard[step](key);
    await afterFrame();
    await check();
  }
}

export async function scrollTo(top) {
  await page.evaluate((top) => window.scrollTo(0, top), top);
  await afterFrame();
  assert.equal(await page.evaluate(() => scrollY), top);
}

/** The source panes never change, and take axe seconds, so only one test of each page has them. */
export async function assertAccessible({ withSources = false } = {}) {
  const context = { exclude: withSources ? [] : ['details pre'] };
  await page.evaluate(axe.source);

  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate((context) => window.axe.run(context), context);
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html}`),
      [],
    );
  }
}
