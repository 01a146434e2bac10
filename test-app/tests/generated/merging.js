// What merging must give. No invocation merges, so the oracle computes it, with one bound write.

import { isPresent } from './objects';

/** A rule that is a function. Unlike `true`, it keeps duplicates and white space. */
export const spaced = (...texts) => texts.join(' ');

/** The rule of each name in the given state. */
export function rulesOf({ layers }, state) {
  return new Map(
    layers.flatMap(({ inHash = [], rules = [] }) => {
      const last = new Map([...inHash, ...rules].map((rule) => [rule.name, rule]));
      return [...last]
        .filter(([, rule]) => isPresent(rule, state))
        .map(([name, { value }]) => [name, value]);
    }),
  );
}

export function merge(name, rule, ...values) {
  const texts = values.filter((value) => value === 0 || (value && value !== true)).map(String);

  if (texts.length === 0) return null;
  if (rule !== true) return rule(...texts);
  if (name === 'style') return texts.join(';');

  return texts
    .flatMap((text) => text.split(' '))
    .filter((token, at, tokens) => tokens.indexOf(token) === at)
    .join(' ');
}
