/** Throws, for example: (with-attributes) expects a valid attribute name, but got "a b". */
export function refuse(
  helper: string,
  expected: string,
  value: unknown,
  got = describe(value),
): never {
  throw new Error(`${helper} expects ${expected}, but got ${got}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `function ${value.name}`;

  // `String(value)` would run the object's own code, or throw if it has none.
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}
