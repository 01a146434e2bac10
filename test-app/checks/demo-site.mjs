// What holds across the demo's pages: navigation, low windows and touch.

import assert from 'node:assert/strict';

import { expect } from '@playwright/test';

import { test } from '../scripts/fixtures.mjs';
import {
  afterFrame,
  assertAccessible,
  atRoute,
  hasFocus,
  isGone,
  page,
  press,
  role,
  scrollTo,
} from './demo-driver.mjs';

const heading = (name) => page.getByRole('heading', { name, level: 1 });

export function testSite() {
  atRoute('breadcrumbs', 'Navigation', () => {
    test('a link inside a page leads to the top of the next, and focus follows', async () => {
      await page.setViewportSize({ width: 800, height: 340 });
      await scrollTo(200);
      await role('link', 'Form').first().click();

      await hasFocus(heading('Form'));
      assert.equal(await page.evaluate(() => scrollY), 0);
    });

    test('Back and Forward return to where each page was left, and a link to the top', async () => {
      const isAt = async (title, top) => {
        await hasFocus(heading(title));
        await afterFrame();
        assert.equal(await page.evaluate(() => scrollY), top);
      };

      await page.getByRole('link', { name: 'Combobox' }).click();
      await isAt('Combobox', 0);
      // This is further down than the other page goes.
      await scrollTo(5000);

      await page.goBack();
      await isAt('Breadcrumbs', 0);
      await scrollTo(300);
      await page.goForward();
      await isAt('Combobox', 5000);
      await page.goBack();
      await isAt('Breadcrumbs', 300);

      await page.getByRole('link', { name: 'Combobox' }).click();
      await isAt('Combobox', 0);
    });

    test('an unknown address says so, and leads back', async () => {
      await page.goto(page.url().replace('breadcrumbs', 'nope'));
      await page.reload();
      await heading('Page not found').waitFor();
      await assertAccessible();

      await page.getByRole('main').getByRole('link', { name: 'menu' }).click();
      await heading('Menu button').waitFor();
    });
  });

  for (const [route, trigger, kind, last] of [
    ['', 'Curried menu', 'menuitem', 'See the tabs'],
    ['select', 'Planet', 'option', 'Mars'],
  ]) {
    atRoute(route, `${trigger}, in a low window`, () => {
      test('each item can be brought on to the screen', async () => {
        await page.setViewportSize({ width: 800, height: 340 });
        await role('button', trigger).evaluate((button) =>
          button.scrollIntoView({ block: 'center' }),
        );
        await role('button', trigger).click();
        await role(kind, last).waitFor();

        for (const [key, item] of [
          ['End', role(kind).last()],
          ['Home', role(kind).first()],
        ]) {
          await press(key, item);
          await page.waitForFunction(() =>
            [document.activeElement, document.querySelector('.popup')].every((element) => {
              const { top, bottom } = element.getBoundingClientRect();
              return top >= 0 && bottom <= innerHeight;
            }),
          );
        }
      });
    });
  }

  for (const [route, kind, trigger] of [
    ['combobox', 'button', 'Toggle suggestions'],
    ['zag-form', 'combobox', 'Fruit'],
  ]) {
    atRoute(route, `${trigger}, in a low window`, () => {
      test('the list fits on the screen, and scrolls to its last option', async () => {
        await page.setViewportSize({ width: 800, height: 340 });
        await role(kind, trigger).evaluate((button) => button.scrollIntoView({ block: 'center' }));
        await role(kind, trigger).click();
        await expect(role('listbox')).toBeInViewport({ ratio: 1 });

        await afterFrame();
        await page.keyboard.press('End');
        await expect(role('option').last()).toBeInViewport({ ratio: 0.95 });
      });
    });
  }
}

export function testTouch() {
  for (const [route, trigger, kind] of [
    ['', 'Curried menu', 'menu'],
    ['popover', 'Notifications', 'dialog'],
    ['select', 'Planet', 'listbox'],
    ['combobox', 'Toggle suggestions', 'listbox'],
  ]) {
    const body = () => {
      test('a swipe in the inspector leaves it open, and a tap outside closes it', async () => {
        await role('button', trigger).tap();
        await role(kind).waitFor();

        const { x, y } = await page.locator('.rendered').boundingBox();
        const cdp = await page.context().newCDPSession(page);

        for (const [type, ...touchPoints] of [
          ['touchStart', { x: x + 50, y: y + 150 }],
          ['touchMove', { x: x + 50, y: y + 100 }],
          ['touchMove', { x: x + 50, y: y + 90 }],
          ['touchEnd'],
        ]) {
          await cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
        }

        await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
        assert.equal(await role(kind).isVisible(), true);

        await page.locator('.intro').tap({ position: { x: 5, y: 5 } });
        await isGone(kind);
        if (kind === 'dialog') await hasFocus(role('button', trigger));
      });
    };

    atRoute(route, `${trigger}, by touch`, body, { hasTouch: true });
  }
}
