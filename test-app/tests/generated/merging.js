// What merging must give. No invocation merges, so the oracle computes it, and makes one write.

import { isPresent, valueOf } from './objects';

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

const hasText = (value) => value === 0 || (value && value !== true);

export function merge(name, rule, hasLiteral, ...values) {
  const texts = values.filter(hasText).map(String);

  if (texts.length === 0) return hasLiteral || values.includes(true) ? '' : null;
  if (rule !== true) return rule(...texts);
  if (name === 'style') return texts.join(';');

  return texts
    .flatMap((text) => text.split(' '))
    .filter((token, at, tokens) => tokens.indexOf(token) === at)
    .join(' ');
}

const isLiteral = ({ value }) => value.startsWith('"');

function evaluate(write, state) {
  if (write.value.startsWith('s.')) return valueOf(write, state);
  return write.value === 'undefined' ? undefined : JSON.parse(write.value);
}

/** The source of the one write. It can be static only in an oracle that is rendered afresh. */
export function mergedSource(name, rule, writes, freshState) {
  const hasLiteral = writes.some(isLiteral);

  if (freshState) {
    const values = writes.map((write) => evaluate(write, freshState));
    const result = merge(name, rule === 'true' || spaced, hasLiteral, ...values);
    const isStatic = writes.every((write, at) => isLiteral(write) || !hasText(values[at]));

    if (isStatic && result !== null && (name !== 'href' || !result)) return `"${result}"`;
  }

  return `merge "${name}" ${rule} ${hasLiteral} ${writes.map(({ value }) => value).join(' ')}`;
}

/** Under these names, what others have added stays through a change. */
export function keptNames(spec, state) {
  return [...rulesOf(spec, state)]
    .filter(([name, rule]) => rule === 'true' || name === 'class' || name === 'style')
    .map(([name]) => name);
}

/** Does what a modifier might. */
export function addForeign(element, name) {
  if (name === 'style') {
    element.style.setProperty('--foreign', '1', 'important');
    element.style.setProperty('padding', 'var(--foreign)');
  } else {
    element.setAttribute(name, `${element.getAttribute(name) ?? ''} foreign`);
  }
}

/** The declarations or the tokens, in any order. */
export function partsOf(element, name) {
  const { style } = element;
  if (name !== 'style') return element.getAttribute(name)?.match(/\S+/g)?.sort();

  return [...style, 'padding']
    .map((each) => `${each}: ${style.getPropertyValue(each)} ${style.getPropertyPriority(each)}`)
    .sort();
}
