import { VERSION } from '@ember/version';

/** Guards an assumption about the VM, in production too: failing beats losing attributes. */
export function expectInternals(condition: unknown): asserts condition {
  if (!condition) {
    throw new Error(
      `ember-with-attributes supports Ember 3.28-5.5 and 5.12-7.4, not the internals of Ember ${VERSION}.`,
    );
  }
}
