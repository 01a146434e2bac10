// Runs once, before any test. If there is no Chromium, it gets one, or says what to install.

import { existsSync, readFileSync } from 'node:fs';

import { execa } from 'execa';

import { advice, isRoot, lookForChromium } from './browser.mjs';

// A source that fails gives way to the next, so its stack trace would only mislead.
const quietly = execa({ preferLocal: true, reject: false, stdio: 'ignore' });

const isDebian = () =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
const isWanted = () => !process.env.CHROME_BIN && !lookForChromium();

if (isWanted() && isRoot && isDebian()) {
  console.log('Installing Debian’s Chromium…');
  const apt = quietly({ env: { DEBIAN_FRONTEND: 'noninteractive' } });

  await apt`apt-get update`;
  await apt`apt-get install -y --no-install-recommends chromium fonts-liberation`;
}

if (isWanted()) {
  console.log('Downloading Playwright’s Chromium…');
  await quietly`playwright install chromium`;
}

if (!lookForChromium()) {
  console.error(advice());
  process.exitCode = 1;
}
