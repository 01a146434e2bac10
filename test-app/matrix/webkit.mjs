// Focus in the demo's popups, in Safari's engine.

import assert from 'node:assert/strict';

import { By, Key, until } from 'selenium-webdriver';

import { test } from '../scripts/fixtures.mjs';
import { launchWebKit } from '../scripts/webkit.mjs';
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

/** The demo's popups: the route, the text of the trigger, the popup's role and that of its items. */
const POPUPS = [
  ['', 'Curried menu', 'menu', 'menuitem'],
  ['', 'Wrapped menu', 'menu', 'menuitem'],
  ['select', 'Planet', 'listbox', 'option'],
  ['composition', 'Small', 'menu', 'menuitemradio'],
  ['popover', 'Notifications', 'dialog'],
];

export function testFocusInWebKit() {
  setupDemo(launchWebKit);

  for (const [route, text, role, itemRole] of POPUPS) {
    const ways = {
      Escape: () => press(Key.ESCAPE),
      'a click outside': () => driver.findElement(By.css('.masthead strong')).click(),
      ...(itemRole && {
        Enter: () => press(Key.RETURN),
        'a click on an item': () => driver.findElement(byRole(itemRole)).click(),
      }),
    };

    for (const [way, closePopup] of Object.entries(ways)) {
      test(`${text}: a click opens it, and focus returns after ${way}`, async () => {
        const trigger = await elementAt(route, byButton(text));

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
