// Testem runs this as a browser: it shows one URL until it is told to stop.

import { once } from 'node:events';

import { launchWebKit } from './webkit.mjs';

const stopped = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
const { driver, stop } = await launchWebKit();

try {
  await Promise.race([driver.get(process.argv[2]).then(() => stopped), stopped]);
} finally {
  await stop();
}
