import assert from 'node:assert/strict';

import { test } from '../scripts/fixtures.mjs';
import { testCombobox } from './demo-combobox.mjs';
import { testComposition, testCompositionByTouch } from './demo-composition.mjs';
import {
  afterFrame,
  assertAccessible,
  clickOutside,
  hasFocus,
  inBuild,
  isGone,
  onPage,
  page,
  press,
  role,
  shows,
  stage,
} from './demo-driver.mjs';
import { testPopups } from './demo-popups.mjs';
import { testSite, testTouch } from './demo-site.mjs';
import { testZagFields, testZagFieldsByTouch } from './demo-zag-fields.mjs';

inBuild('production', () => {
  onPage('', 'Menu button', testMenus);
  onPage('popover', 'Popover', testPopover);
  onPage('select', 'Select', testSelect);
  onPage('combobox', 'Combobox', testCombobox);
  onPage('zag-form', 'Zag fields', testZagFields);
  onPage('form', 'Form', testForm);
  onPage('breadcrumbs', 'Breadcrumbs', testBreadcrumbs);
  onPage('tabs', 'Tabs', testTabs);
  onPage('tailwind', 'Tailwind', testTailwind);
  onPage('composition', 'Composition', testComposition);
  testPopups();
  testSite();
  testTouch();
  testZagFieldsByTouch();
  testCompositionByTouch();
});

function testMenus() {
  const item = (name) => role('menuitem', name);

  for (const name of ['Curried menu', 'Wrapped menu']) {
    const trigger = () => role('button', name);

    test(`${name}: arrow keys, Home, End and Escape`, async () => {
      await trigger().focus();
      await press('ArrowDown', item('Rename'));
      await role('button', name, { expanded: true }).waitFor();
      await assertAccessible();

      await press('ArrowDown', item('Duplicate'));
      await press('End', item('See the tabs'));
      await press('ArrowDown', item('Rename'));
      await press('ArrowUp', item('See the tabs'));
      await press('Home', item('Rename'));
      await press('Escape', role('button', name, { expanded: false }));
      await press('ArrowUp', item('See the tabs'));
    });

    test(`${name}: Enter and Space open and choose, and focus returns`, async () => {
      for (const [key, choice] of [
        ['Enter', 'Duplicate'],
        ['Space', 'Download'],
      ]) {
        await trigger().focus();
        await press(key, item('Rename'));
        await item(choice).focus();
        await press(key, trigger());
        await shows(`You chose ${choice}.`);
        await isGone('menu');
      }
    });

    test(`${name}: a disabled item takes focus, but only an enabled one can be chosen`, async () => {
      await trigger().click();
      await hasFocus(item('Rename'));
      await press('a', item('Archive'));
      await press('Enter', item('Archive'));
      await item('Archive').click({ force: true });

      await shows('Nothing chosen yet.');

      await item('Rename').click();
      await shows('You chose Rename.');
      await hasFocus(trigger());
    });

    test(`${name}: a click on the link reaches the router, and is not left to the browser`, async () => {
      await trigger().click();
      await page.evaluate(() =>
        addEventListener('click', (event) => (window.wasHandled = event.defaultPrevented)),
      );

      await item('See the tabs').click();
      await page.getByRole('heading', { name: 'Tabs', level: 1 }).waitFor();
      assert.equal(await page.evaluate(() => window.wasHandled), true);
    });
  }

  const trigger = () => role('button', 'Curried menu');

  test('type-ahead steps through one letter, and matches a word', async () => {
    await trigger().click();
    await hasFocus(item('Rename'));
    await press('d', item('Duplicate'));
    await press('d', item('Download'));
    await press('Escape', trigger());

    await press('Enter', item('Rename'));
    await page.keyboard.type('do');
    await hasFocus(item('Download'));
  });

  test('a space in the middle of a typed name chooses nothing', async () => {
    await trigger().click();
    await hasFocus(item('Rename'));
    await page.keyboard.type('see the');

    await hasFocus(item('See the tabs'));
    assert.equal(new URL(page.url()).hash, '#/');
  });

  test('only one item looks chosen, when the pointer is on another than the focused one', async () => {
    await trigger().click();
    await hasFocus(item('Rename'));
    await item('Download').hover();
    assert.deepEqual(await tinted(), ['Download']);

    await press('Home', item('Rename'));
    assert.deepEqual(await tinted(), ['Rename']);
  });

  const tinted = () =>
    role('menuitem').evaluateAll((items) =>
      items
        .filter((each) => getComputedStyle(each).backgroundColor !== 'rgba(0, 0, 0, 0)')
        .map((each) => each.textContent.trim()),
    );

  test('the trigger, a click outside and Tab each close it', async () => {
    for (const close of [() => trigger().click(), clickOutside, () => page.keyboard.press('Tab')]) {
      await trigger().click();
      await hasFocus(item('Rename'));
      await close();
      await isGone('menu');
    }

    await hasFocus(role('button', 'Wrapped menu'));
  });

  test('a press that closes it can go on to select text', async () => {
    await trigger().click();
    await hasFocus(item('Rename'));
    await page.locator('.intro').hover({ position: { x: 1, y: 12 } });
    await page.mouse.down();
    await isGone('menu');
    await afterFrame();
    await page.locator('.intro').hover({ position: { x: 200, y: 12 } });
    await page.mouse.up();

    assert.match(await page.evaluate(() => String(getSelection())), /\w+ \w+/);
  });

  test('it opens just under the trigger, with both kinds of header, and its link navigates', async () => {
    await trigger().click();
    await page.waitForFunction(() => {
      const [above, below] = ['[aria-expanded=true]', '[role=menu]'].map((selector) =>
        document.querySelector(selector)?.getBoundingClientRect(),
      );
      return (
        below &&
        Math.abs(below.top - above.bottom - 6) <= 1 &&
        Math.abs(below.left - above.left) <= 1
      );
    });
    await shows('Edited today');
    await shows('Elsewhere');
    await role('separator').waitFor();
    await page.locator('.rendered').getByText('aria-expanded="true"').waitFor();

    await item('See the tabs').click();
    await page.getByRole('heading', { name: 'Tabs', level: 1 }).waitFor();
  });
}

function testPopover() {
  const toggle = () => role('button', 'Notifications');
  const [first, second] = ['Mentions', 'Weekly digest'].map((name) => () => role('checkbox', name));

  test('Enter and Space open it; Escape closes it, and focus returns', async () => {
    await toggle().focus();

    for (const key of ['Enter', 'Space']) {
      await press(key, first());
      await press('Escape', toggle());
      await isGone('dialog');
    }
  });

  test('a click opens it, Tab stays inside, and a click outside closes it', async () => {
    await toggle().click();
    await hasFocus(first());
    await assertAccessible();
    await press('Tab', second());
    await press('Tab', first());
    await press('Shift+Tab', second());

    await clickOutside();
    await isGone('dialog');
  });

  test('what has been ticked is still ticked when it opens again', async () => {
    await toggle().click();
    await hasFocus(first());
    await second().check();
    await press('Escape', toggle());
    await toggle().click();

    assert.equal(await second().isChecked(), true);
  });

  test('a click on the toggle closes it, however long the press', async () => {
    for (const delay of [0, 700]) {
      await toggle().click();
      await hasFocus(first());
      await toggle().click({ delay });
      await hasFocus(role('button', 'Notifications', { expanded: false }));
      await isGone('dialog');
    }
  });

  test('with nothing focusable inside, the panel holds focus', async () => {
    await toggle().click();
    await hasFocus(first());
    await role('button', 'About').click();
    await hasFocus(role('dialog', 'About'));
    await assertAccessible();

    await press('Tab', role('dialog', 'About'));
    await press('Escape', role('button', 'About'));
    await isGone('dialog');
  });
}

function testSelect() {
  test('choosing an option, by pointer or by key, closes it and shows the choice', async () => {
    await role('button', 'Planet: Earth').click();
    await hasFocus(role('option', 'Earth', { selected: true }));
    await assertAccessible();

    await role('option', 'Venus').click();
    await hasFocus(role('button', 'Planet: Venus'));
    await isGone('listbox');

    await press('ArrowDown', role('option', 'Venus', { selected: true }));
    await press('End', role('option', 'Mars'));
    await press('Enter', role('button', 'Planet: Mars'));
    await isGone('listbox');
  });

  test('the keys still work after a click on the list’s padding', async () => {
    await role('button', 'Planet: Earth').click();
    await role('listbox').click({ position: { x: 100, y: 3 } });

    await press('End', role('option', 'Mars'));
  });
}

function testForm() {
  const described = ['One letter a month, until you say stop.', 'Home or work will do.'];

  test('the error’s id comes and goes after the caller’s and the hint’s, and focus stays put', async () => {
    await stage.getByText('Email').click();
    await hasFocus(role('textbox', 'Email'));
    const input = await role('textbox', 'Email').elementHandle();
    const state = () =>
      input.evaluate((element) => [
        element === document.activeElement,
        element.ariaInvalid,
        element
          .getAttribute('aria-describedby')
          .split(' ')
          .map((id) => document.getElementById(id)?.textContent),
      ]);
    assert.deepEqual(await state(), [true, 'false', described]);

    await page.keyboard.press('Enter');
    await shows('Enter an address');
    assert.deepEqual(await state(), [
      true,
      'true',
      [...described, 'Enter an address such as name@example.com.'],
    ]);
    await assertAccessible();

    await page.keyboard.type('name@example.com');
    assert.deepEqual(await state(), [true, 'false', described]);

    await role('button', 'Subscribe').click();
    await shows('Subscribed name@example.com.');
  });

  async function submit(text) {
    await role('textbox', 'Email').fill(text);
    await page.keyboard.press('Enter');
  }

  for (const text of ['a@@b', 'ann@example,com', '']) {
    test(`"${text}" is refused, and an earlier success goes`, async () => {
      await submit('ann@example.com');
      await shows('Subscribed');
      await submit(text);

      await shows('Enter an address');
      assert.equal(await stage.getByText('Subscribed').count(), 0);
    });
  }

  test('a long address does not make a phone’s page scroll sideways', async () => {
    await page.setViewportSize({ width: 390, height: 700 });
    await submit(`${'a'.repeat(64)}@example.com`);
    await shows('Subscribed');

    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  });
}

function testBreadcrumbs() {
  test('only the last crumb is current, with a block or without, and links navigate', async () => {
    assert.deepEqual(await stage.locator('[aria-current=page]').allInnerTexts(), [
      'Breadcrumbs',
      'Breadcrumbs',
    ]);
    assert.equal(await stage.locator('a.chip[title="The first page"]').innerText(), 'Home');

    await role('link', 'Form').first().click();
    await page.getByRole('heading', { name: 'Form', level: 1 }).waitFor();
  });
}

function testTabs() {
  const selected = (name) => role('tab', name, { selected: true });

  test('keys and clicks select, and Tab leads to the panel', async () => {
    await role('tab', 'Billing').click();
    await press('ArrowRight', selected('Team'));
    await press('ArrowRight', selected('Profile'));
    await press('ArrowLeft', selected('Team'));
    await press('Home', selected('Profile'));
    await press('Tab', role('tabpanel', 'Profile'));
    await shows('Your Profile settings.');
  });

  test('Alt+Left is left to the browser', async () => {
    await role('tab', 'Billing').click();
    await page.evaluate(() =>
      addEventListener('keydown', (event) => (window.wasHandled = event.defaultPrevented)),
    );
    await role('tab', 'Billing').dispatchEvent('keydown', { key: 'ArrowLeft', altKey: true });

    assert.equal(await page.evaluate(() => window.wasHandled), false);
    await selected('Billing').waitFor();
  });

  test('the parent’s attributes reach the list, and a block draws each tab', async () => {
    assert.equal(await role('tablist', 'Period').getAttribute('class'), 'tabs pills');

    await role('tab', 'By Week').click();
    await shows('Visits, grouped by Week.');
    await assertAccessible();
  });

  test('the caller’s id loses to the lock, so keys and the panel still find the tab', async () => {
    await role('tab', 'By Day').click();
    await press('ArrowRight', selected('By Week'));
    await role('tabpanel', 'By Week').waitFor();
    assert.match(await selected('By Week').getAttribute('id'), /-tab-1$/);
  });
}

function testTailwind() {
  const lookOf = (name) =>
    role('button', name).evaluate((button) => {
      const { paddingLeft, paddingTop, borderRadius, backgroundColor } = getComputedStyle(button);
      const isPill = parseFloat(borderRadius) >= button.offsetHeight / 2;
      return { paddingLeft, paddingTop, isPill, backgroundColor };
    });

  const themeColor = (name) =>
    page.evaluate((name) => {
      const probe = document.body.appendChild(document.createElement('i'));
      probe.style.color = `var(--color-${name})`;
      return getComputedStyle(probe).color;
    }, name);

  test('the caller’s classes replace the defaults that they conflict with, and no others', async () => {
    assert.deepEqual(await lookOf('Default'), {
      paddingLeft: '32px',
      paddingTop: '8px',
      isPill: false,
      backgroundColor: await themeColor('sky-700'),
    });
    assert.deepEqual(await lookOf('Merged'), {
      paddingLeft: '16px',
      paddingTop: '8px',
      isPill: true,
      backgroundColor: await themeColor('emerald-700'),
    });
  });

  test('an open popup stays put while the caller’s style and classes change', async () => {
    await role('button', 'Restyle').click();
    const panel = role('dialog', 'Restyle');

    async function look() {
      // floating-ui moves it in the frame after it opens.
      await afterFrame();

      return panel.evaluate((element) => {
        const { x, y } = element.getBoundingClientRect();
        const { position, fontWeight, borderTopColor } = getComputedStyle(element);
        const tone = element.style.getPropertyValue('--tone');
        return { place: { position, x, y }, fontWeight, borderTopColor, tone };
      });
    }

    const calm = await look();
    assert.equal(calm.place.position, 'fixed');

    await role('checkbox', 'Urgent').check();
    assert.deepEqual(await look(), {
      place: calm.place,
      fontWeight: '700',
      borderTopColor: 'rgb(220, 20, 60)',
      tone: 'crimson',
    });

    await page
      .locator('.rendered')
      .getByText(/style=.*position: fixed.*--tone: crimson/)
      .waitFor();

    await role('checkbox', 'Urgent').uncheck();
    assert.deepEqual(await look(), calm);
  });

  test('without merging, the same classes lose to the defaults', async () => {
    assert.match(await role('button', 'Only joined').getAttribute('class'), /\bbg-emerald-700\b/);
    assert.deepEqual(await lookOf('Only joined'), await lookOf('Default'));
  });
}
