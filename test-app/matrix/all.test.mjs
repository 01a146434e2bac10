// npm run test:matrix. See docs/compatibility.md.

import assert from 'node:assert/strict';

import { test } from '../scripts/fixtures.mjs';
import { testChangedEmber } from './changed-ember.mjs';
import { testFastBoot } from './fastboot.mjs';
import { testEnterInFirefox } from './firefox.mjs';
import { testGitInstall, testOldEmber, testTarballInstall } from './install.mjs';
import { testLinkedLibrary } from './linked.mjs';
import { testMutants } from './mutants.mjs';
import { testPeerInstalls } from './peers.mjs';
import { EXTRA_SCENARIOS, SCENARIOS } from './scenarios.mjs';
import { testApp } from './shipping/app.mjs';
import { testShipping } from './shipping/shipping.mjs';
import * as suites from './suites.mjs';
import { testFocusInWebKit } from './webkit.mjs';

const suitesOf = (scenarios) =>
  Object.entries(scenarios).map(([name, scenario]) => [name, () => suites.testSuite(scenario)]);

const usual = [
  ...suitesOf(SCENARIOS),
  ['fastboot', testFastBoot],
  ['engines', suites.testEngines],
  ['contexts-4.8', suites.testContexts],
  ['install-tarball', testTarballInstall],
  ['install-git', testGitInstall],
  ['install-peers', testPeerInstalls],
  ['install-old-ember', testOldEmber],
  ['linked-library', testLinkedLibrary],
  ['shipping', testShipping],
  ['app', testApp],
  ['changed-ember', testChangedEmber],
  ['two-copies', suites.testTwoCopies],
  ['last-release', suites.testLastRelease],
  ['sweep', () => suites.testSweep('Chrome')],
  ['sweep-firefox', () => suites.testSweep('Firefox')],
  ['sweep-webkit', () => suites.testSweep('WebKit')],
  ['generated-webkit', suites.testGeneratedInWebKit],
  ['focus-webkit', testFocusInWebKit],
  ['enter-firefox', testEnterInFirefox],
  ['mutants', testMutants],
];

/** Each part of `a|b` has to match, so that a renamed scenario cannot drop out in silence. */
function scenariosMatching(only) {
  const all = [...usual, ...suitesOf(EXTRA_SCENARIOS)];
  const patterns = only.split(/\|(?![^(]*\))/).map((part) => new RegExp(`^(${part})$`));

  for (const pattern of patterns) {
    const isMatched = all.some(([name]) => pattern.test(name));
    assert.ok(isMatched, `Each part of ONLY must match a scenario, but ${pattern} matches none.`);
  }

  return all.filter(([name]) => patterns.some((pattern) => pattern.test(name)));
}

const { ONLY } = process.env;
for (const [name, declare] of ONLY ? scenariosMatching(ONLY) : usual) test.describe(name, declare);
