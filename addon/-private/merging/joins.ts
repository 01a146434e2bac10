// What each rule of `withMerging` makes of the values under one name.

import { htmlSafe, isHTMLSafe } from '@ember/template';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { isUrlName } from '../names.ts';
import { textOf } from '../values.ts';
import { warnOfRule } from '../warnings/rules.ts';
import { isStatic, type Join, type KeepOthers, type Write } from '../write.ts';
import { keepOtherDeclarations } from './style.ts';
import { keepOtherTokens, tokensOf } from './tokens.ts';

export type Rule = true | ((...texts: string[]) => unknown);

export function joinFor(name: string, rule: Rule): Join {
  // Only a bound URL is sanitized, and only a bound style warns. For a class it is all the same.
  const staysBound = isUrlName(name) || name === 'style' || name === 'class';

  return {
    name,
    keepOthers: keepOthersFor(name, rule),

    value(values, writes) {
      const texts = values.map(partOf).filter(Boolean);

      if (texts.length && rule !== true) {
        const result = rule(...texts);
        if (macroCondition(isDevelopingApp())) warnOfRule(name, rule.length, texts, result);
        return result;
      }

      const joined = name === 'style' ? joinStyles(texts, values, writes) : joinTokens(texts);
      return joined || (isPresent(values, writes) ? '' : null);
    },

    isStatic(result, values, writes) {
      if (typeof result !== 'string') return false;

      // With no text it is static under any name, or `disabled` would be set as a falsy property.
      if (!result && rule === true) return true;
      return (!staysBound || !result) && areAllParts(isStatic, values, writes);
    },
  };
}

function keepOthersFor(name: string, rule: Rule): KeepOthers | undefined {
  if (name === 'style') return keepOtherDeclarations;
  return name === 'class' || rule === true ? keepOtherTokens : undefined;
}

function joinTokens(texts: string[]): string {
  return [...new Set(tokensOf(texts.join(' ')))].join(' ');
}

function joinStyles(texts: string[], values: unknown[], writes: Write[]): unknown {
  const text = texts.join(';');
  return text && areAllParts(isTrusted, values, writes) ? htmlSafe(text) : text;
}

function isTrusted(write: Write, value: unknown): boolean {
  return isStatic(write) || !!write.trusting || isHTMLSafe(value);
}

/** `disabled={{true}}` and `sandbox=""` have no text to join, but still put the attribute there. */
function isPresent(values: unknown[], writes: Write[]): boolean {
  return values.includes(true) || writes.some(isStatic);
}

/** Passes over the writes that have no text. */
function areAllParts(
  test: (write: Write, value: unknown) => boolean,
  values: unknown[],
  writes: Write[],
): boolean {
  return writes.every((write, at) => test(write, values[at]) || !partOf(values[at]));
}

function partOf(value: unknown): string {
  return typeof value === 'boolean' ? '' : textOf(value);
}
