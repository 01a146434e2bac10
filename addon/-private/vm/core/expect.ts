import { VERSION } from '@ember/version';

/**
 * Checks an assumption about the VM. It does so in production too, because to throw is better than
 * to drop an attribute in silence.
 */
export function expectInternals(condition: unknown): asserts condition {
  if (!condition) {
    throw new Error(
      `ember-with-attributes does not support the internals of Ember ${VERSION}. Upgrade the addon, or go back to the last Ember that worked.`,
    );
  }
}

/** Runs an experiment on the VM. If the VM has changed it may throw, which counts as false. */
export function succeeds(trial: () => boolean): boolean {
  try {
    return trial();
  } catch {
    return false;
  }
}
