// Drives the demo in a browser that only Selenium can drive.

import { By, until } from 'selenium-webdriver';

import { build } from '../scripts/build.mjs';
import { test } from '../scripts/fixtures.mjs';
import { serve } from '../scripts/servers.mjs';

export let driver;
let site;

/** Serves the demo to one browser, for the tests of a group. `launch` gives `driver` and `stop`. */
export function setupDemo(launch) {
  let stop;

  test.beforeAll(async () => {
    site = await serve(await build('demo'));
    ({ driver, stop } = await launch());
  });

  test.afterAll(() => Promise.all([site?.stop(), stop?.()]));
}

export const eventually = (message, isTrue) => driver.wait(isTrue, 10_000, message);
export const byRole = (role) => By.css(`.stage [role=${role}]`);
export const byButton = (text) =>
  By.xpath(`//*[contains(@class, "stage")]//button[contains(., "${text}")]`);
export const holdsFocus = (element) =>
  driver.executeScript((each) => each.contains(document.activeElement), element);

/** One key at a time. Firefox's driver would send them all with no render in between. */
export async function press(...keys) {
  for (const key of keys) await driver.actions().sendKeys(key).perform();
}

// The driver's own search throws if the element goes away in the middle of it.
export const isGone = (role) =>
  driver.executeScript((each) => !document.querySelector(`.stage [role=${each}]`), role);

/** Loads a page afresh, and gives an element of it. */
export async function elementAt(route, locator) {
  await driver.get('about:blank');
  await driver.get(`${site.url}#/${route}`);

  return eventually(`no ${locator}`, until.elementLocated(locator));
}
