// The Enter key in the demo, in Firefox, which submits a form from more fields than Chromium does.

import assert from 'node:assert/strict';

import { Builder, By, Key, until } from 'selenium-webdriver';
import { Options } from 'selenium-webdriver/firefox.js';
import which from 'which';

import { test } from '../scripts/fixtures.mjs';
import { host, startServer } from '../scripts/servers.mjs';
import {
  byButton,
  byRole,
  driver,
  elementAt,
  eventually,
  holdsFocus,
  isGone,
  press,
  setupDemo,
} from './demo-webdriver.mjs';

async function launchFirefox() {
  assert.ok(which.sync('geckodriver', { nothrow: true }), 'Firefox needs geckodriver on the PATH.');

  const commandFor = (port) => [
    'geckodriver',
    `--host=${host}`,
    `--port=${port}`,
    '--websocket-port=0',
  ];
  const server = await startServer(commandFor, { stdio: 'ignore' });

  try {
    const browser = await new Builder()
      .usingServer(server.url)
      .forBrowser('firefox')
      .setFirefoxOptions(new Options().addArguments('-headless'))
      .build();

    // Only on quitting does geckodriver remove the profile that it made.
    return { driver: browser, stop: () => browser.quit().finally(server.stop) };
  } catch (error) {
    await server.stop();
    throw error;
  }
}

const shows = (text) =>
  eventually(`the page does not show "${text}"`, () =>
    driver.executeScript(
      (each) => document.querySelector('.stage')?.innerText.includes(each),
      text,
    ),
  );

export function testEnterInFirefox() {
  setupDemo(launchFirefox);

  test('on the checkbox, it leaves the page and the form as they are', async () => {
    await (await elementAt('zag-form', byRole('slider'))).sendKeys(Key.END);
    await shows('sweetness=100');
    const url = await driver.getCurrentUrl();
    await driver.executeScript(() =>
      addEventListener('submit', (event) => (window.wasStopped = event.defaultPrevented)),
    );

    await press(Key.TAB, Key.TAB, Key.TAB, Key.RETURN);

    assert.equal(await driver.executeScript(() => window.wasStopped), true);
    assert.equal(await driver.getCurrentUrl(), url);
    await shows('sweetness=100');
  });

  test('in the email field, it submits to the component', async () => {
    await (await elementAt('form', By.css('.stage input'))).sendKeys('ann@example.com', Key.RETURN);

    await shows('Subscribed ann@example.com.');
  });

  test('in the combobox, it chooses the only match', async () => {
    const input = await elementAt('combobox', byRole('combobox'));
    await input.click();
    await press(...'gany', Key.RETURN);

    await shows('You chose Ganymede.');
    assert.equal(await input.getProperty('value'), 'Ganymede');
  });

  for (const [route, text, role, result] of [
    ['', 'Curried menu', 'menu', 'You chose Duplicate.'],
    ['select', 'Planet', 'listbox', 'Planet: Mars'],
  ]) {
    test(`${text}: it opens the list and chooses, and focus returns`, async () => {
      const trigger = await elementAt(route, byButton(text));
      await trigger.sendKeys(Key.RETURN);
      const list = await eventually('it did not open', until.elementLocated(byRole(role)));
      await eventually('it did not take focus', () => holdsFocus(list));
      await press(Key.ARROW_DOWN, Key.RETURN);

      await shows(result);
      await eventually('it did not close', () => isGone(role));
      assert.ok(await holdsFocus(trigger));
    });
  }
}
