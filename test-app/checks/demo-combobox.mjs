import assert from 'node:assert/strict';

import { expect } from '@playwright/test';

import { test } from '../scripts/fixtures.mjs';
import {
  afterFrame,
  assertAccessible,
  clickOutside,
  hasFocus,
  isGone,
  page,
  role,
  shows,
} from './demo-driver.mjs';

const input = () => role('combobox', 'Moon');
const toggle = () => role('button', 'Toggle suggestions');

const offers = (...names) => expect(role('option')).toHaveText(names, { useInnerText: true });
const pointsAtNothing = () => expect(input()).not.toHaveAttribute('aria-activedescendant');

async function pointsAt(name) {
  const id = await role('option', name).getAttribute('id');
  await expect(input()).toHaveAttribute('aria-activedescendant', id);
}

/** Zag positions the list through the same `style` attribute that its props set. */
const hangsUnderTheControl = () =>
  page.waitForFunction(() => {
    const [above, below] = ['[data-part=control]', '[role=listbox]'].map((selector) =>
      document.querySelector(selector).getBoundingClientRect(),
    );
    const offsets = [
      below.top - above.bottom - 8,
      below.left - above.left,
      below.width - above.width,
    ];
    return offsets.every((offset) => Math.abs(offset) <= 1);
  });

async function choose(name) {
  await toggle().click();
  await role('option', name).click();
  await shows(`You chose ${name}.`);
  await afterFrame();
}

async function typeOver(text) {
  await input().press('ControlOrMeta+a');
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
  await role('combobox', 'Moon', { expanded: true }).waitFor();
  await afterFrame();
}

/** The list is closed, and the box and the page agree on the choice. */
async function holds(name) {
  await role('combobox', 'Moon', { expanded: false }).waitFor();
  await shows(`You chose ${name || 'nothing'}.`);
  await expect(input()).toHaveValue(name);
}

/** What is typed over Titan, what follows, and the choice after that. */
const EDITS = [
  ['Europa', ['Escape', 'Enter', 'Tab'], 'Europa'],
  ['Europa', ['Escape', 'Escape'], 'Titan'],
  ['Europa', ['Tab'], 'Europa'],
  ['europa', ['a click outside'], 'Europa'],
  ['Europa ', ['Enter'], 'Europa'],
  ['gany', ['Enter'], 'Ganymede'],
  ['', ['Enter'], ''],
  ['', ['Tab'], ''],
  ['zz', ['Escape', 'Tab'], 'Titan'],
  ['o', ['a click outside'], 'Titan'],
];

function testTyping() {
  test('typing in the middle of a choice leaves the caret there as the list opens', async () => {
    await choose('Titan');
    await input().click({ position: { x: 22, y: 20 } });
    assert.equal(await input().evaluate((node) => node.selectionStart), 1);

    for (const key of 'xy') {
      await page.keyboard.press(key);
      await shows('Nothing matches.');
      await afterFrame();
    }

    assert.equal(await input().inputValue(), 'Txyitan');
  });

  test('however an edit ends, the box and the choice agree', async () => {
    for (const [text, steps, choice] of EDITS) {
      await test.step(`"${text}", then ${steps.join(', ')}`, async () => {
        await choose('Titan');
        await typeOver(text);

        for (const step of steps) {
          await (step === 'a click outside' ? clickOutside() : page.keyboard.press(step));
          await afterFrame();
        }

        await holds(choice);
      });
    }
  });

  test('Enter keeps a text that fits several names, and the pointer can still choose', async () => {
    await typeOver('t');
    await page.keyboard.press('Enter');
    await afterFrame();

    await offers('Callisto', 'Titan', 'Triton');
    assert.equal(await input().inputValue(), 't');
    await role('option', 'Triton').click();
    await holds('Triton');
  });
}

export function testCombobox() {
  testTyping();

  test('typing filters, arrow keys point, and Enter chooses', async () => {
    await page.locator('label').click();
    await hasFocus(input());
    await page.keyboard.type('t');
    await offers('Callisto', 'Titan', 'Triton');
    await role('combobox', 'Moon', { expanded: true }).waitFor();
    await hangsUnderTheControl();

    for (const [key, name] of [
      ['ArrowDown', 'Callisto'],
      ['End', 'Triton'],
      ['ArrowUp', 'Titan'],
    ]) {
      await page.keyboard.press(key);
      await pointsAt(name);
    }
    await hangsUnderTheControl();
    await assertAccessible();

    await page.keyboard.press('Enter');
    await shows('You chose Titan.');
    await isGone('listbox');
    await hasFocus(role('combobox', 'Moon', { expanded: false }));
    assert.equal(await input().inputValue(), 'Titan');
  });

  test('text, caret and focus stay on one input while its attributes come and go', async () => {
    const element = await input().elementHandle();
    const state = () =>
      element.evaluate((node) => [
        node === document.activeElement,
        node.value,
        node.selectionStart,
      ]);

    await input().click();
    await page.keyboard.type('tan');
    await offers('Titan');
    await page.keyboard.press('ArrowDown');
    await pointsAt('Titan');
    assert.deepEqual(await state(), [true, 'tan', 3]);

    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('x');
    await shows('Nothing matches.');
    await pointsAtNothing();
    assert.deepEqual(await state(), [true, 'txan', 2]);
    await assertAccessible();

    await page.keyboard.press('Backspace');
    await page.keyboard.type('it');
    await offers('Titan');
    assert.deepEqual(await state(), [true, 'titan', 3]);
  });

  test('the pointer opens, points and chooses, and the whole list comes back', async () => {
    await toggle().click();
    await hasFocus(input());
    await hangsUnderTheControl();

    await role('option', 'Europa').hover();
    await pointsAt('Europa');
    await hangsUnderTheControl();
    await role('option', 'Europa').click();
    await shows('You chose Europa.');
    await isGone('listbox');
    assert.equal(await input().inputValue(), 'Europa');

    await toggle().click();
    await role('option', 'Europa', { selected: true }).waitFor();
    assert.equal(await role('option').count(), 8);
    await hangsUnderTheControl();
    await assertAccessible();
  });

  test('Escape, the toggle, a click outside and Tab each close it, and choose nothing', async () => {
    for (const close of [
      () => page.keyboard.press('Escape'),
      () => toggle().click(),
      clickOutside,
      () => page.keyboard.press('Tab'),
    ]) {
      await input().press('ArrowDown');
      await pointsAt('Callisto');
      await hangsUnderTheControl();
      await close();
      await isGone('listbox');
    }

    await shows('Nothing chosen yet.');
  });

  test('Enter chooses a name that was typed in full', async () => {
    await input().click();
    await page.keyboard.type('titan');
    await offers('Titan');
    await page.keyboard.press('Enter');

    await shows('You chose Titan.');
    await isGone('listbox');
    assert.equal(await input().inputValue(), 'Titan');
  });

  test('opened again after a search that found nothing, it points at a real option', async () => {
    await toggle().click();
    await role('option', 'Europa').click();
    await shows('You chose Europa.');
    await page.keyboard.type('zz');
    await shows('Nothing matches.');

    await toggle().click();
    await role('combobox', 'Moon', { expanded: false }).waitFor();
    await toggle().click();
    await pointsAt('Europa');
  });

  test('props that were written for React arrive as HTML means them', async () => {
    assert.deepEqual(
      await input().evaluate((node) => [node.spellcheck, node.autocomplete, node.ariaExpanded]),
      [false, 'off', 'false'],
    );
    assert.equal(await toggle().getAttribute('tabindex'), '-1');
    assert.equal(await input().getAttribute('placeholder'), 'Type a name');
  });
}
