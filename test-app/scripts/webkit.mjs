// Starts WebKitGTK, which shares its engine with Safari. It has no headless mode, so it gets a
// virtual screen.

import { execa } from 'execa';
import getPort from 'get-port';
import { Builder } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import which from 'which';

export function assertWebKit() {
  const missing = ['WebKitWebDriver', 'xvfb-run'].find(
    (name) => !which.sync(name, { nothrow: true }),
  );

  if (missing) {
    throw new Error(
      `The WebKit scenarios need ${missing} on the PATH. On Debian or Ubuntu, install webkit2gtk-driver, xvfb and xauth.`,
    );
  }
}

/** Gives Selenium's `driver`, and `close` to end the browser. */
export async function launchWebKit() {
  assertWebKit();
  const port = await getPort({ host: '127.0.0.1' });
  const url = `http://127.0.0.1:${port}`;

  // The screen, the driver and the browser get a process group, so that they end together.
  const server = execa({
    detached: true,
    stdio: 'ignore',
    reject: false,
  })`xvfb-run --auto-servernum WebKitWebDriver --port=${port}`;

  const close = async () => {
    if (server.exitCode === null) process.kill(-server.pid);
    await server;
  };

  try {
    await waitForServer(url, 30_000);
    const builder = new Builder().usingServer(url).forBrowser('MiniBrowser');
    return { driver: await builder.build(), close };
  } catch (error) {
    await close();
    throw error;
  }
}
