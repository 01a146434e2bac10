// Runs a built QUnit suite in a headless browser.

import { fileURLToPath } from 'node:url';

import Testem from 'testem';

import { findChromium, isRoot } from './browser.mjs';
import { assertWebKit } from './webkit.mjs';

const OPEN_WEBKIT = fileURLToPath(new URL('open-webkit.mjs', import.meta.url));

/** Resolves to one `{ name, passed, skipped, error, logs }` for each test. */
export async function runSuite(dist, { browser = 'Chrome', query = '' } = {}) {
  if (browser === 'WebKit') assertWebKit();
  const results = [];

  const reporter = {
    report(_launcher, { name, passed, skipped, error, logs = [] }) {
      results.push({
        name: name.trim(),
        passed: Boolean(passed),
        skipped: Boolean(skipped),
        error,
        logs: logs.map(({ text }) => text),
      });
    },
    finish() {},
  };

  const options = {
    cwd: dist,
    host: '127.0.0.1',
    port: 0,
    reporter,
    test_page: `tests/index.html?hidepassed&${query}`,
    launch: browser,
    launchers: {
      WebKit: { exe: process.execPath, args: [OPEN_WEBKIT], protocol: 'browser' },
    },
    client_decycle_depth: 20,
    browser_start_timeout: 120,
    browser_disconnect_timeout: 120,
    browser_paths: browser === 'Chrome' ? { Chrome: findChromium() } : {},
    browser_args: {
      Chrome: [
        '--headless',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-dev-shm-usage',
        '--remote-debugging-port=0',
        ...(isRoot ? ['--no-sandbox'] : []),
      ],
      Firefox: ['--headless'],
    },
  };

  const failure = await new Promise((resolve) =>
    new Testem().startCI(options, (_code, error) => resolve(error)),
  );
  if (results.length === 0) throw new Error(`No test ran in ${dist}.`, { cause: failure });

  return results;
}
