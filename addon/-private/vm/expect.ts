import { VERSION } from '@ember/version';

/** Guards an assumption about the VM, in production too: failing beats losing attributes. */
export function expectInternals(condition: unknown, what: string): asserts condition {
  if (!condition) {
    throw new Error(
      `ember-with-attributes supports Ember 3.28 to 7.4, and does not recognize ${what} in Ember ${VERSION}.`,
    );
  }
}
