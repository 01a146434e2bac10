// Relies on: a tag is anything with a `COMPUTE` method, which gives the revision of its last change.

import {
  COMPUTE,
  CONSTANT_TAG,
  consumeTag,
  track,
  validateTag,
  valueForTag,
  type Tag,
} from '@glimmer/validator';

/**
 * Like a `@cached` getter for a string. With `isEager`, it invalidates its readers only if the
 * string has really changed, and not whenever something that it read has been set.
 * It does so by being a tag itself, which its readers depend on in place of its inputs.
 */
export class StableText {
  /**
   * If true, the text is computed again as soon as Ember asks whether a reader is still valid. It
   * is off by default, because Ember also checks content that it is about to remove, where the
   * user's getters must not run. currying.ts turns it on for a call from JavaScript.
   */
  isEager = false;

  private text: string | undefined;
  /** The revision at which the text last changed. */
  private changedAt = valueForTag(CONSTANT_TAG);
  /** All that the last computation read, and its revision at the time. */
  private inputs: Tag = CONSTANT_TAG;
  private revision = -1;

  constructor(private readonly compute: () => string) {}

  read(): string {
    this.refresh();
    // SAFETY: a `Tag` also has a mark of its type, which is read only when the tag is dirtied.
    if (this.inputs !== CONSTANT_TAG) consumeTag(this as unknown as Tag);
    return this.text!;
  }

  /** A reader is invalid if this is higher than it was when the reader last ran. */
  [COMPUTE](): number {
    try {
      if (this.isEager) this.refresh();
    } catch {
      // Ignore the error here. The text stays stale, so the next `read` computes it and throws.
    }

    return this.isCurrent() ? this.changedAt : valueForTag(this.inputs);
  }

  private isCurrent(): boolean {
    return validateTag(this.inputs, this.revision);
  }

  private refresh(): void {
    if (this.isCurrent()) return;

    const { text: oldText, inputs: oldInputs } = this;
    this.inputs = track(() => (this.text = this.compute()));
    this.revision = valueForTag(this.inputs);

    // The change came from one of the old inputs, which may not be among the new ones.
    if (this.text !== oldText) this.changedAt = valueForTag(oldInputs);
  }
}
