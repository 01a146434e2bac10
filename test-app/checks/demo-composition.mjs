// A field, a tooltip and a menu share one button, nested in both orders.

import assert from 'node:assert/strict';

import { test } from '../scripts/fixtures.mjs';
import {
  afterFrame,
  assertAccessible,
  atRoute,
  clickOutside,
  hasFocus,
  isGone,
  page,
  press,
  role,
  stage,
} from './demo-driver.mjs';

const NESTINGS = [
  {
    label: 'Size',
    items: ['Small', 'Large'],
    hint: 'Sizes run small.',
    tip: 'Opens a list of sizes.',
  },
  {
    label: 'Colour',
    items: ['Red', 'Green'],
    hint: 'Colours may fade.',
    tip: 'Opens a list of colours.',
  },
];

const item = (name) => stage.locator('[role^=menuitem]', { hasText: name });

async function assertNoTooltip() {
  await afterFrame();
  assert.equal(await role('tooltip').count(), 0);
}

export function testComposition() {
  for (const { label, items, hint, tip } of NESTINGS) {
    const button = () => role('button', label);
    const [first, second] = items.map((name) => () => item(name));

    test(`${label}: the label names the button, and the hint and the tooltip describe it`, async () => {
      const descriptions = await button().evaluate((element) =>
        element
          .getAttribute('aria-describedby')
          .split(' ')
          .map((id) => document.getElementById(id)?.textContent),
      );

      assert.deepEqual(descriptions.sort(), [hint, tip].sort());
    });

    test(`${label}: the pointer shows the tooltip, opens the menu and chooses`, async () => {
      await button().hover();
      await role('tooltip', tip).waitFor();
      await assertAccessible();

      await button().click();
      await role('menu', label).or(role('menu', items[0])).waitFor();
      await isGone('tooltip');
      await assertAccessible();

      await second().click();
      await isGone('menu');
      await hasFocus(button().filter({ hasText: items[1] }));
    });

    test(`${label}: so do the keys, and focus returns`, async () => {
      await button().focus();
      await role('tooltip', tip).waitFor();
      await press('Escape', button());
      await isGone('tooltip');

      await press('ArrowDown', first());
      await press('Escape', button());
      await press('Enter', first());
      await press('ArrowDown', second());
      await press('Enter', button().filter({ hasText: items[1] }));
      await isGone('menu');
    });

    test(`${label}: no tooltip covers the open menu, or is left after the mouse closes it`, async () => {
      for (const [open, close] of [
        [() => button().click(), () => second().click()],
        [() => button().press('ArrowDown'), clickOutside],
      ]) {
        await open();
        await first().hover();
        await button().hover();
        await assertNoTooltip();

        await close();
        await isGone('menu');
        await hasFocus(button());
        await assertNoTooltip();
      }
    });

    test(`${label}: the pointer can move on to the tooltip, which leaving or Escape hides`, async () => {
      await button().hover();
      const { x, y, height } = await role('tooltip').boundingBox();
      await page.mouse.move(x + 20, y + height / 2, { steps: 40 });
      await role('tooltip').waitFor();
      await page.mouse.move(0, 0);
      await isGone('tooltip');

      await button().hover();
      await role('tooltip').waitFor();
      await page.keyboard.press('Escape');
      await isGone('tooltip');
    });

    test(`${label}: the button’s name and the menu both tell the choice`, async () => {
      await button().click();
      await second().click();
      await isGone('menu');
      await role('button', `${label}: ${items[1]}`).click();

      await role('menuitemradio', items[0], { checked: false }).waitFor();
      await role('menuitemradio', items[1], { checked: true }).waitFor();
    });

    test(`${label}: a click on the label opens the menu, and another closes it`, async () => {
      await stage.getByText(label, { exact: true }).click();
      await hasFocus(first());
      await stage.getByText(label, { exact: true }).click();
      await isGone('menu');
    });
  }

  test('the label and the menu point at the id that won, even when it changes', async () => {
    await role('button', 'Colour').click();
    await page.locator('[role=menu][aria-labelledby=colour]').waitFor();

    await page.locator('#colour').evaluate((button) => (button.id = 'tint'));
    await page.locator('[role=menu][aria-labelledby=tint]').waitFor();
    await page.locator('label[for=tint]').waitFor();
  });
}

export function testCompositionByTouch() {
  const body = () => {
    test('no tooltip is left after a choice', async () => {
      for (const { label, items } of NESTINGS) {
        await role('button', label).tap();
        await item(items[1]).tap();
        await isGone('menu');
        await hasFocus(role('button', label));
        await assertNoTooltip();
      }
    });
  };

  atRoute('composition', 'Composition, by touch', body, { hasTouch: true });
}
