// Relies on: in development, autotracking keeps the names of all that is rendering, for its own
// errors. Older Embers export `logTrackingStack` by itself, and newer ones under `debug`.

import * as validator from '@glimmer/validator';

interface Logger {
  logTrackingStack?: () => string;
}

/** The components that are rendering now, one on each line. It is empty if Ember cannot tell. */
export function renderingTrail(): string {
  // SAFETY: each of these is optional. A copy keeps a bundler from asking for a missing export.
  const exported = { ...validator } as Logger & { debug?: Logger };
  return (exported.debug ?? exported).logTrackingStack?.() ?? '';
}
