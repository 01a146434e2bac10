// The warnings that have been given. Every copy of this addon keeps them under the same key, so
// that one reset serves all.

const GIVEN = Symbol.for('ember-with-attributes.warnings');

/** Released copies expect a `WeakMap` here. This one uses a single entry of it. */
const shared: typeof globalThis & { [GIVEN]?: WeakMap<object, Set<string>> } = globalThis;

/** Gives false if it has been given before. */
export function markGiven(warning: string): boolean {
  const byOwner = (shared[GIVEN] ??= new WeakMap());
  const given = byOwner.get(shared) ?? new Set();
  if (given.has(warning)) return false;

  byOwner.set(shared, given.add(warning));
  return true;
}

export function forgetGiven(): void {
  delete shared[GIVEN];
}
