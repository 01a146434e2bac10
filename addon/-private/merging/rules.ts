// What `withMerging` makes of the writes to one name.

import { htmlSafe, isHTMLSafe } from '@ember/template';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { isUrlName } from '../basics/names.ts';
import { textOf } from '../basics/values.ts';
import { isStatic, type KeepOthers, type Rule, type Write } from '../vm/core/write.ts';
import { warnOfMergeFunction } from '../warnings/merge-functions.ts';
import { keepOtherDeclarations } from './style.ts';
import { keepOtherTokens, tokensOf } from './tokens.ts';

/** What the user gave for the name: `aria-describedby=true`, or `class=twMerge`. */
export type Combine = true | ((...parts: string[]) => unknown);

export function ruleFor(name: string, combine: Combine): Rule {
  // Ember sanitizes a URL, and warns of an untrusted style, only if it is bound. A class means the
  // same either way, and is quicker to update if it is bound.
  const staysBound = isUrlName(name) || name === 'style' || name === 'class';

  return {
    name,
    keepOthers: keepOthersFor(name, combine),

    merge(values, writes) {
      const parts = values.map(partOf).filter(Boolean);

      if (parts.length && combine !== true) {
        const result = combine(...parts);

        if (macroCondition(isDevelopingApp())) {
          warnOfMergeFunction(name, combine.length, parts, result);
        }

        return result;
      }

      const joined = name === 'style' ? joinStyles(parts, values, writes) : joinTokens(parts);
      return joined || (isPresent(values, writes) ? '' : null);
    },

    isStatic(result, values, writes) {
      if (typeof result !== 'string') return false;

      // An empty result stands for a bare attribute. Bound, `disabled=""` would enable the button.
      if (result === '' && combine === true) return true;

      // Literals stay literal, because a bound `draggable="false"` would mean true.
      return (result === '' || !staysBound) && everyPart(isStatic, values, writes);
    },
  };
}

/** Under other names, a function's result may be any text, in which no tokens can be told apart. */
function keepOthersFor(name: string, combine: Combine): KeepOthers | undefined {
  if (name === 'style') return keepOtherDeclarations;
  return name === 'class' || combine === true ? keepOtherTokens : undefined;
}

function joinTokens(parts: string[]): string {
  return [...new Set(tokensOf(parts.join(' ')))].join(' ');
}

function joinStyles(parts: string[], values: unknown[], writes: Write[]): unknown {
  const text = parts.join(';');
  return text && everyPart(isTrusted, values, writes) ? htmlSafe(text) : text;
}

function isTrusted(write: Write, value: unknown): boolean {
  return isStatic(write) || !!write.trusting || isHTMLSafe(value);
}

/** `disabled={{true}}` and `sandbox=""` have no text to join, but still put the attribute there. */
function isPresent(values: unknown[], writes: Write[]): boolean {
  return values.includes(true) || writes.some(isStatic);
}

/** Whether each write that has some text passes the test. */
function everyPart(
  test: (write: Write, value: unknown) => boolean,
  values: unknown[],
  writes: Write[],
): boolean {
  return writes.every((write, at) => test(write, values[at]) || !partOf(values[at]));
}

/** The text that a value adds. `null`, `undefined` and booleans add none. */
function partOf(value: unknown): string {
  return typeof value === 'boolean' ? '' : textOf(value);
}
