// The demo's other builds. `npm test` has the production one.

import { testCombobox } from '../demo-combobox.mjs';
import { inBuild, onPage } from '../demo-driver.mjs';
import { MEDDLING, testLocks } from '../demo-locks.mjs';
import { testZagFields } from '../demo-zag-fields.mjs';

// Only a development build warns of an object that would be misread.
inBuild('development', () => {
  onPage('combobox', 'Combobox', testCombobox);
  onPage('zag-form', 'Zag fields', testZagFields);
});

inBuild('development', testLocks, { variant: 'with callers that meddle', rewrites: MEDDLING });
