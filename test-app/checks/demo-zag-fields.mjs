import assert from 'node:assert/strict';

import { expect } from '@playwright/test';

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

const DEFAULTS = { sweetness: ['20'], fruit: ['Pear'], extras: ['Honey', 'Mint'], ice: ['on'] };

const thumb = () => role('slider', 'Sweetness');
const fruit = () => role('combobox', 'Fruit');
const extras = () => role('combobox', 'Extras');
const ice = () => stage.getByText('With ice');
const reset = () => role('button', 'Reset');

/** The form's values three times over: as drawn, as submitted, and as the page reports them. */
const read = () =>
  stage.locator('form').evaluate((form) => {
    const part = (scope, name) => `[data-scope=${scope}][data-part=${name}]`;
    const [fruit, extras] = [...form.querySelectorAll(part('select', 'trigger'))].map(
      ({ innerText }) => (innerText === 'None' ? [] : innerText.split(', ').sort()),
    );
    const { state } = form.querySelector(part('checkbox', 'control')).dataset;
    const seen = {
      sweetness: [form.querySelector(part('slider', 'value-text')).innerText],
      fruit,
      extras,
      ice: state === 'checked' ? ['on'] : [],
    };
    const report = form.querySelector('[role=status]').innerText.replaceAll(' ', '&');
    const valuesIn = (data) =>
      Object.fromEntries(Object.keys(seen).map((name) => [name, data.getAll(name)]));

    return {
      seen,
      submitted: valuesIn(new FormData(form)),
      reported: valuesIn(new URLSearchParams(report)),
    };
  });

async function holds(changes) {
  const values = { ...DEFAULTS, ...changes };
  await expect.poll(read).toEqual({ seen: values, submitted: values, reported: values });
}

async function pointsAt(name) {
  const id = await role('option', name).getAttribute('id');
  await hasFocus(page.locator(`[aria-activedescendant="${id}"]`));
}

async function hangsUnder(trigger) {
  await page.waitForFunction(
    ([trigger, list]) => {
      const [above, below] = [trigger, list].map((element) => element.getBoundingClientRect());
      return [below.top - above.bottom - 8, below.left - above.left].every((d) => Math.abs(d) <= 1);
    },
    [await trigger.elementHandle(), await role('listbox').elementHandle()],
  );
}

async function changeEverything() {
  await thumb().press('End');
  await fruit().click();
  await role('option', 'Plum').click();
  await hasFocus(fruit());
  await extras().click();
  await role('option', 'Honey').click();
  await role('option', 'Oats').click();
  await clickOutside();
  await isGone('listbox');
  await ice().click();
  await holds({ sweetness: ['100'], fruit: ['Plum'], extras: ['Mint', 'Oats'], ice: [] });
}

export function testZagFields() {
  test('at first it submits the defaults, which are not the first options', () => holds({}));

  test('the slider follows a drag, a click on its track, and keys', async () => {
    const { x, y, width, height } = await stage.locator('[data-part=track]').boundingBox();

    await thumb().hover();
    await page.mouse.down();
    await page.mouse.move(x + width + 20, y, { steps: 5 });
    await holds({ sweetness: ['100'] });
    await page.mouse.up();

    await page.mouse.click(x + width / 2, y + height / 2);
    await holds({ sweetness: ['50'] });
    const box = await thumb().boundingBox();
    assert.ok(Math.abs(box.x + box.width / 2 - (x + width / 2)) <= 1, 'the thumb is in the middle');

    await hasFocus(thumb());
    await page.keyboard.press('ArrowRight');
    await holds({ sweetness: ['51'] });
    await page.keyboard.press('Home');
    await holds({ sweetness: ['0'] });
  });

  test('the single select follows the pointer, arrow keys and type-ahead', async () => {
    await fruit().click();
    await role('option', 'Pear', { selected: true }).waitFor();
    await role('option', 'Mango').hover();
    await pointsAt('Mango');
    await hangsUnder(fruit());
    await assertAccessible();
    await role('option', 'Mango').click();
    await holds({ fruit: ['Mango'] });
    await hasFocus(fruit());

    await page.keyboard.press('Enter');
    await pointsAt('Mango');
    await hangsUnder(fruit());
    await page.keyboard.press('End');
    await pointsAt('Plum');
    await press('Enter', fruit());
    await holds({ fruit: ['Plum'] });

    await page.keyboard.press('a');
    await holds({ fruit: ['Apple'] });
  });

  test('the multiple select submits each choice, or none', async () => {
    await extras().click();
    await role('option', 'Ginger').click();
    await holds({ extras: ['Ginger', 'Honey', 'Mint'] });
    await assertAccessible();

    for (const [name, left] of [
      ['Honey', ['Ginger', 'Mint']],
      ['Mint', ['Ginger']],
    ]) {
      await page.keyboard.press('ArrowDown');
      await pointsAt(name);
      await page.keyboard.press('Space');
      await holds({ extras: left });
    }

    await role('option', 'Ginger').click();
    await holds({ extras: [] });
    await press('Escape', extras());
    await isGone('listbox');
  });

  test('the checkbox follows a click and Space', async () => {
    await ice().click();
    await holds({ ice: [] });
    await hasFocus(role('checkbox', 'With ice', { checked: false }));
    await assertAccessible();

    await page.keyboard.press('Space');
    await holds({});
  });

  test('Tab visits each field once', async () => {
    await thumb().focus();
    for (const next of [fruit(), extras(), role('checkbox'), reset()]) await press('Tab', next);
  });

  // Ember renders before the browser resets the fields in the first two, and after it in the last.
  for (const [way, act] of Object.entries({
    'a click': () => reset().click(),
    'a key': () => reset().press('Enter'),
    'a script': () => stage.locator('form').evaluate((form) => form.reset()),
  })) {
    test(`a reset by ${way} restores the defaults, changed or not, and again later`, async () => {
      await act();
      await holds({});

      for (let round = 0; round < 2; round++) {
        await changeEverything();
        await act();
        await holds({});
      }
    });
  }
}

export function testZagFieldsByTouch() {
  const body = () => {
    test('with one select open, a tap on the other opens that one', async () => {
      await extras().tap();
      await hasFocus(role('listbox', 'Extras'));
      await afterFrame();
      await fruit().tap();

      await role('combobox', 'Extras', { expanded: false }).waitFor();
      await hasFocus(role('listbox', 'Fruit'));
      await role('option', 'Plum').tap();
      await holds({ fruit: ['Plum'] });
    });
  };

  atRoute('zag-form', 'Zag fields, by touch', body, { hasTouch: true });
}
