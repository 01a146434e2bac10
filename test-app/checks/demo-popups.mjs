// What the popups of all pages have in common: where focus goes, and keys that must choose nothing.

import assert from 'node:assert/strict';

import { expect } from '@playwright/test';

import { test } from '../scripts/fixtures.mjs';
import {
  afterFrame,
  atRoute,
  clickOutside,
  hasFocus,
  hold,
  isGone,
  page,
  role,
  scrollTo,
  stage,
} from './demo-driver.mjs';

const POPUPS = [
  { route: '', name: 'Curried menu', kind: 'menu' },
  { route: 'select', name: 'Planet', kind: 'listbox' },
  { route: 'zag-form', name: 'Fruit', kind: 'listbox', triggerKind: 'combobox' },
  { route: 'popover', name: 'Notifications', kind: 'dialog' },
  { route: 'tailwind', name: 'Restyle', kind: 'dialog' },
];

export function testPopups() {
  for (const { route, name, kind, triggerKind = 'button' } of POPUPS) {
    const trigger = () => role(triggerKind, name);
    const isExpanded = async (value) =>
      assert.equal(await trigger().getAttribute('aria-expanded'), String(value));

    async function open() {
      await trigger().click();
      await role(kind).and(stage.locator(':focus-within')).waitFor();
      await afterFrame();
    }

    atRoute(route, `${name}, as a popup`, () => {
      test('a click outside scrolls nothing, and focus returns unless the click took it', async () => {
        await open();
        await clickOutside();
        await isGone(kind);
        await hasFocus(trigger());

        for (const [clicked, focused] of [
          [page.locator('details pre').first(), page.locator('details pre').first()],
          [page.getByRole('heading', { name: 'Source' }), trigger()],
        ]) {
          await open();
          await clicked.evaluate((element) => element.scrollIntoView());
          const top = await page.evaluate(() => scrollY);
          await expect(trigger()).not.toBeInViewport();
          await page.mouse.click((await clicked.boundingBox()).x + 500, 10);

          await isGone(kind);
          await afterFrame();
          await hasFocus(focused);
          assert.equal(await page.evaluate(() => scrollY), top);
        }
      });

      if (kind === 'dialog') return;

      test('a held Enter opens it and chooses nothing, or chooses and leaves it closed', async () => {
        await trigger().focus();
        await hold('Enter', () => isExpanded(true));
        await hold('Enter', () => isExpanded(false));
      });

      test('scrolled out of sight, Space brings it back and chooses nothing', async () => {
        await open();
        await scrollTo(1000);
        await expect(role(kind)).not.toBeInViewport();
        await page.keyboard.press('Space');

        await expect(role(kind)).toBeInViewport();
        await isExpanded(true);
      });
    });
  }
}
