import { fileURLToPath } from 'node:url';

import { findChromium, isRoot } from './scripts/browser.mjs';

export default {
  cwd: 'dist',
  test_page: 'tests/index.html?hidepassed',
  host: '127.0.0.1',
  port: 0,
  disable_watching: true,
  launch_in_ci: ['Chrome'],
  client_decycle_depth: 20,
  browser_start_timeout: 120,
  browser_disconnect_timeout: 120,
  // A page that misses a heartbeat is lost for good, and a long test can keep it busy for seconds.
  socket_heartbeat_timeout: 120,
  browser_paths: { Chrome: findChromium() },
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
  launchers: {
    WebKit: {
      exe: process.execPath,
      args: [fileURLToPath(new URL('scripts/open-webkit.mjs', import.meta.url))],
      protocol: 'browser',
    },
  },
};
