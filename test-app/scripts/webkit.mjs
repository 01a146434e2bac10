// Starts WebKitGTK, which shares its engine with Safari. Playwright cannot drive it, and it has no
// headless mode, so it gets Selenium and a virtual screen.

import { Builder } from 'selenium-webdriver';

import { assertWebKit } from './browser.mjs';
import { startServer } from './servers.mjs';

/** Gives Selenium's `driver`, and `stop` to end the browser. */
export async function launchWebKit() {
  assertWebKit();
  const commandFor = (port) => [
    'xvfb-run',
    '--auto-servernum',
    'WebKitWebDriver',
    `--port=${port}`,
  ];
  const { url, stop } = await startServer(commandFor, { stdio: 'ignore' });

  try {
    return { driver: await new Builder().usingServer(url).forBrowser('MiniBrowser').build(), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
