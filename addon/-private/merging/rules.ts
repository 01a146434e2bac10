// What `withMerging` makes of the writes to one name.

import { htmlSafe, isHTMLSafe } from '@ember/template';

import { isUrlName } from '../basics/names.ts';
import { partOf, tokensOf, type MergeFunction } from '../basics/values.ts';
import {
  isStatic as isStaticWrite,
  type KeepOthers,
  type Rule,
  type Write,
} from '../vm/core/write.ts';
import { keepOtherDeclarations } from './style.ts';
import { keepOtherTokens } from './tokens.ts';

/** What the user gave for the name: `aria-describedby=true`, or `class=twMerge`. */
type Combine = true | MergeFunction;

export function ruleFor(name: string, combine: Combine): Rule {
  // These stay bound even if every part is a literal: a URL so that Ember sanitizes it, a style so
  // that Ember can warn of it, and a class because it then updates faster.
  const staysBound = isUrlName(name) || name === 'style' || name === 'class';

  return {
    name,
    keepOthers: keepOthersFor(name, combine),

    merge(values, writes) {
      const parts = values.map(partOf).filter(Boolean);

      if (parts.length > 0 && combine !== true) return combine(...parts);

      const joined = name === 'style' ? joinStyles(parts, values, writes) : joinTokens(parts);
      return joined || (isPresent(values, writes) ? '' : null);
    },

    isStatic(result, values, writes) {
      if (typeof result !== 'string') return false;

      // An empty result stands for a bare attribute. If it were bound, Ember would set the property
      // `disabled` to '', which is falsy.
      if (result === '' && combine === true) return true;

      // Literals stay literal, because a bound `draggable="false"` would mean true. An empty string
      // is harmless, so it need not stay bound.
      return (result === '' || !staysBound) && everyPart(isStaticWrite, values, writes);
    },
  };
}

/**
 * How to update the attribute without removing what other code has added to it. There is no way for
 * a function under a name such as `title`, whose result may not be a list of tokens.
 */
function keepOthersFor(name: string, combine: Combine): KeepOthers | undefined {
  if (name === 'style') return keepOtherDeclarations;
  return name === 'class' || combine === true ? keepOtherTokens : undefined;
}

function joinTokens(parts: string[]): string {
  return [...new Set(tokensOf(parts.join(' ')))].join(' ');
}

function joinStyles(parts: string[], values: unknown[], writes: Write[]): unknown {
  const text = parts.join(';');
  return text !== '' && everyPart(isTrusted, values, writes) ? htmlSafe(text) : text;
}

function isTrusted(write: Write, value: unknown): boolean {
  return isStaticWrite(write) || write.trusting === true || isHTMLSafe(value);
}

/** `disabled={{true}}` and `sandbox=""` have no text to join, but still put the attribute there. */
function isPresent(values: unknown[], writes: Write[]): boolean {
  return values.includes(true) || writes.some(isStaticWrite);
}

/** Whether each write that has some text passes the test. */
function everyPart(
  test: (write: Write, value: unknown) => boolean,
  values: unknown[],
  writes: Write[],
): boolean {
  return writes.every((write, at) => test(write, values[at]) || partOf(values[at]) === '');
}
