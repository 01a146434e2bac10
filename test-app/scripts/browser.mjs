// Finds a Chromium for the tests and the benchmark, or gets one.

import { existsSync } from 'node:fs';

import { execa } from 'execa';
import which from 'which';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps it. */
export const isRoot = process.getuid?.() === 0;

export async function findChromium() {
  const setting = process.env.CHROME_BIN;

  if (setting) {
    const found = which.sync(setting, { nothrow: true });
    if (!found) throw new Error(`CHROME_BIN must name a browser, but "${setting}" cannot be run.`);
    return found;
  }

  const onPath = NAMES.map((name) => which.sync(name, { nothrow: true })).find(Boolean);
  return onPath ?? download();
}

export async function launchChromium(args = []) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: await findChromium(), chromiumSandbox: !isRoot, args });
}

/** Playwright fetches a build into the user's cache folder. */
async function download() {
  const { chromium } = await import('playwright-core');

  if (!existsSync(chromium.executablePath())) {
    await execa({ preferLocal: true, stdio: 'inherit' })`playwright-core install chromium`;
  }

  return chromium.executablePath();
}
