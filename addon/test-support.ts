import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { forgetGiven } from './-private/warnings/given.ts';

/**
 * A warning is given only once, so an earlier test can use it up. Call this before each test that
 * expects one: `hooks.beforeEach(resetWarnings)`.
 */
export function resetWarnings(): void {
  if (macroCondition(isDevelopingApp())) forgetGiven();
}
