import { VERSION } from '@ember/version';

/** Guards an assumption about the VM, in production too: failing beats losing attributes. */
export function expectInternals(condition: unknown): asserts condition {
  if (!condition) {
    throw new Error(
      `ember-with-attributes does not support the internals of Ember ${VERSION}. Upgrade the addon, or go back to the last Ember that worked.`,
    );
  }
}

/** For a trial of the VM, which may well throw if the VM has changed. */
export function holds(trial: () => boolean): boolean {
  try {
    return trial();
  } catch {
    return false;
  }
}
