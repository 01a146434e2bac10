// A field, a tooltip and a menu share one button, nested in both orders.

import assert from 'node:assert/strict';

import { test } from '../scripts/fixtures.mjs';
import { assertAccessible, hasFocus, isGone, page, press, role, stage } from './demo-driver.mjs';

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

export function testComposition() {
  for (const { label, items, hint, tip } of NESTINGS) {
    const button = () => role('button', label);
    const [first, second] = items.map((name) => () => role('menuitem', name));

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
