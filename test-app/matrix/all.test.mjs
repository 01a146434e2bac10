// npm run test:matrix. See docs/compatibility.md.

import assert from 'node:assert/strict';
import { test } from 'node:test';

import { testContexts } from './contexts.mjs';
import { testTwoCopies } from './copies.mjs';
import { testEngines } from './engines.mjs';
import { testFastBoot } from './fastboot.mjs';
import { testChangedEmber, testMutants } from './faults.mjs';
import { testGitInstall, testOldEmber, testTarballInstall } from './install.mjs';
import { testLastRelease } from './last-release.mjs';
import { testLinkedLibrary } from './linked.mjs';
import { testPeerInstalls } from './peers.mjs';
import { EXTRA_SCENARIOS, SCENARIOS } from './scenarios.mjs';
import { testShipping } from './shipping/shipping.mjs';
import { testSweep } from './sweep.mjs';
import { testSuite } from './suite.mjs';
import { testFocusInWebKit, testGeneratedInWebKit } from './webkit.mjs';

const suites = (scenarios) =>
  Object.entries(scenarios).map(([name, scenario]) => [name, (t) => testSuite(t, scenario)]);

const usual = [
  ...suites(SCENARIOS),
  ['fastboot', testFastBoot],
  ['engines', testEngines],
  ['contexts-4.8', testContexts],
  ['install-tarball', testTarballInstall],
  ['install-git', testGitInstall],
  ['install-peers', testPeerInstalls],
  ['install-old-ember', testOldEmber],
  ['linked-library', testLinkedLibrary],
  ['shipping', testShipping],
  ['changed-ember', testChangedEmber],
  ['two-copies', testTwoCopies],
  ['last-release', testLastRelease],
  ['sweep', (t) => testSweep(t, 'Chrome')],
  ['sweep-firefox', (t) => testSweep(t, 'Firefox')],
  ['sweep-webkit', (t) => testSweep(t, 'WebKit')],
  ['generated-webkit', testGeneratedInWebKit],
  ['focus-webkit', testFocusInWebKit],
  ['mutants', testMutants],
];

/** Each part of `a|b` has to match, so that a renamed scenario cannot drop out in silence. */
function scenariosMatching(only) {
  const all = [...usual, ...suites(EXTRA_SCENARIOS)];
  const patterns = only.split(/\|(?![^(]*\))/).map((part) => new RegExp(`^(${part})$`));

  for (const pattern of patterns) {
    const isMatched = all.some(([name]) => pattern.test(name));
    assert.ok(isMatched, `Each part of ONLY must match a scenario, but ${pattern} matches none.`);
  }

  return all.filter(([name]) => patterns.some((pattern) => pattern.test(name)));
}

const { ONLY } = process.env;
for (const [name, run] of ONLY ? scenariosMatching(ONLY) : usual) test(name, run);
