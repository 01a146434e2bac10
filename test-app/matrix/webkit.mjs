// Focus in the demo's popups, in Safari's engine.

import assert from 'node:assert/strict';

import { By, Key, until } from 'selenium-webdriver';

import { build } from '../scripts/build.mjs';
import { test } from '../scripts/fixtures.mjs';
import { serve } from '../scripts/servers.mjs';
import { launchWebKit } from '../scripts/webkit.mjs';

/** The demo's popups: the route, the text of the trigger, the popup's role and that of its items. */
const POPUPS = [
  ['', 'Curried menu', 'menu', 'menuitem'],
  ['', 'Wrapped menu', 'menu', 'menuitem'],
  ['select', 'Planet', 'listbox', 'option'],
  ['composition', 'Small', 'menu', 'menuitem'],
  ['popover', 'Notifications', 'dialog'],
];

export function testFocusInWebKit() {
  let site, driver, stop;

  test.beforeAll(async () => {
    site = await serve(await build('demo'));
    ({ driver, stop } = await launchWebKit());
  });

  test.afterAll(() => Promise.all([site?.stop(), stop?.()]));

  const eventually = (message, isTrue) => driver.wait(isTrue, 10_000, message);
  const byRole = (role) => By.css(`.stage [role=${role}]`);
  const press = (key) => driver.actions().sendKeys(key).perform();
  const holdsFocus = (element) =>
    driver.executeScript((each) => each.contains(document.activeElement), element);

  // The driver's own search throws if the element goes away in the middle of it.
  const isGone = (role) =>
    driver.executeScript((each) => !document.querySelector(`.stage [role=${each}]`), role);

  async function triggerAt(route, text) {
    const locator = By.xpath(`//*[contains(@class, "stage")]//button[contains(., "${text}")]`);
    await driver.get('about:blank');
    await driver.get(`${site.url}#/${route}`);

    return eventually('no trigger', until.elementLocated(locator));
  }

  for (const [route, text, role, itemRole] of POPUPS) {
    const ways = {
      Escape: () => press(Key.ESCAPE),
      ...(itemRole && {
        Enter: () => press(Key.RETURN),
        'a click on an item': () => driver.findElement(byRole(itemRole)).click(),
      }),
    };

    for (const [way, closePopup] of Object.entries(ways)) {
      test(`${text}: a click opens it, and focus returns after ${way}`, async () => {
        const trigger = await triggerAt(route, text);

        // Safari does not focus a button that is clicked, though WebKitGTK does.
        await driver.executeScript(
          (each) => each.addEventListener('mousedown', (event) => event.preventDefault()),
          trigger,
        );
        await trigger.click();

        const popup = await eventually('it did not open', until.elementLocated(byRole(role)));
        await eventually('it did not take focus', () => holdsFocus(popup));
        assert.equal(await trigger.getAttribute('aria-expanded'), 'true');

        await closePopup();
        await eventually('it did not close', () => isGone(role));
        await eventually('focus did not return', () => holdsFocus(trigger));
      });
    }
  }
}
