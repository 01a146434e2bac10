// The demo's other builds. `npm test` has the production one.

import { testCombobox } from '../demo-combobox.mjs';
import { inBuild, onPage } from '../demo-driver.mjs';
import { MEDDLING, testLocks, testQuiet } from '../demo-locks.mjs';
import { testZagFields } from '../demo-zag-fields.mjs';

// Only a development build warns, and a warning fails the test in which it comes.
inBuild('development', () => {
  testQuiet();
  onPage('combobox', 'Combobox', testCombobox);
  onPage('zag-form', 'Zag fields', testZagFields);
});

inBuild('development', testLocks, { variant: 'with callers that meddle', rewrites: MEDDLING });
