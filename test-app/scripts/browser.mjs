// Finds the browsers that the tests and the benchmark use. install-browser.mjs gets a Chromium.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';

import { chromium } from '@playwright/test';
import which from 'which';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps it. */
export const isRoot = process.getuid?.() === 0;

/** The one in `CHROME_BIN`, or else one on the `PATH`, or else Playwright's, or else `null`. */
export function lookForChromium() {
  const { CHROME_BIN } = process.env;
  const found = (CHROME_BIN ? [CHROME_BIN] : NAMES)
    .map((name) => which.sync(name, { nothrow: true }))
    .find(Boolean);

  if (found || CHROME_BIN) return found ?? null;
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : null;
}

export function findChromium() {
  const found = lookForChromium();
  if (!found) throw new Error(advice());
  return found;
}

export function advice() {
  const { CHROME_BIN } = process.env;

  return CHROME_BIN
    ? `CHROME_BIN must name a browser, but "${CHROME_BIN}" cannot be run.`
    : 'No browser was found. Install Chromium or Google Chrome, and put it on the PATH or in CHROME_BIN.';
}

export const launchOptions = () => ({ executablePath: findChromium(), chromiumSandbox: !isRoot });

export function assertWebKit() {
  for (const name of ['WebKitWebDriver', 'xvfb-run']) {
    const advice = 'On Debian or Ubuntu, install webkit2gtk-driver, xvfb and xauth.';
    assert.ok(which.sync(name, { nothrow: true }), `WebKit needs ${name} on the PATH. ${advice}`);
  }
}
