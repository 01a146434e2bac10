// Every warning passes through here. A check is a generator of warnings. It must not run the user's
// code before Ember would, and is quiet unless it is sure. This sees to the rest: it tracks nothing,
// it cannot throw into the app, and one mistake warns once.

import { warn } from '@ember/debug';

import { whereIs, type Helper } from '../basics/errors.ts';
import type { Occasion } from '../vm/core/notice.ts';
import { checkAriaName } from './aria.ts';
import { markGiven } from './given.ts';
import { checkBinding } from './handlers.ts';
import { harmlessly } from './harmlessly.ts';
import { checkLocks, checkLocksSoon, noteLocks, noteRules } from './locks.ts';
import { checkMergeFunction } from './merge-functions.ts';
import { checkEventName } from './names.ts';
import { checkGetters, checkMisplaced } from './objects.ts';
import { identityOf, noteTrail, siteOf, trailOf } from './site.ts';
import { checkTarget, UNUSED_YIELD } from './targets.ts';
import { checkLiteral, checkValue } from './values.ts';
import type { Warning } from './warning.ts';

export function warnOfMistakes(helper: Helper, occasion: Occasion): void {
  const messages = harmlessly(() => {
    // These two come after the render, when its trail is gone.
    if (occasion.kind !== 'handler' && occasion.kind !== 'rendered') noteTrail(helper);

    const warnings = [...warningsFor(helper, occasion)];
    return warnings.flatMap((each) => messageIfNew(each.helper ?? helper, each));
  });

  // An app's own handler may choose to throw for a warning.
  for (const message of messages ?? []) {
    warn(message, false, { id: 'ember-with-attributes.misread-object' });
  }
}

function warningsFor(helper: Helper, occasion: Occasion): Iterable<Warning> {
  switch (occasion.kind) {
    case 'curried':
      return checkTarget(siteOf(helper)!.target!);
    case 'unusedYield':
      return [UNUSED_YIELD];
    case 'listener':
      return checkEventName(occasion.event);
    case 'misplaced':
      return checkMisplaced(occasion.value);
    case 'getters':
      return checkGetters(occasion.names);
    case 'literal':
      checkLocksSoon(helper, occasion.element);
      return checkLiteral(occasion);
    case 'value':
      checkLocksSoon(helper, occasion.element);
      return checkValue(occasion);
    case 'handler':
      return checkBinding(occasion);
    case 'rule':
      return checkAriaName(occasion.name);
    case 'merged':
      return checkMergeFunction(occasion);
    case 'locks':
      noteLocks(helper, occasion.lists, occasion.element);
      return [];
    case 'rules':
      noteRules(occasion.list, occasion.element);
      return [];
    case 'rendered':
      return checkLocks(occasion.element);
  }
}

function messageIfNew(helper: Helper, { text, mistake = text }: Warning): string[] {
  const where = whereIs(helper);
  const isNew = markGiven([String(helper), mistake, where, identityOf(helper)].join('\n'));
  if (!isNew) return [];

  const message = `${String(helper)} ${text}${where}`;
  const trail = trailOf(helper);
  return [trail ? `${message}\n\n${trail}` : message];
}
