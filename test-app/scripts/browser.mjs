// Finds the Chromium that the tests and the benchmark use. install-browser.mjs gets one.

import { existsSync } from 'node:fs';

import { chromium } from 'playwright-core';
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

export function launchChromium(args = []) {
  return chromium.launch({ executablePath: findChromium(), chromiumSandbox: !isRoot, args });
}
