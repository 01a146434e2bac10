// In development, a helper's name is an object that knows where a mistake is: which target it was
// curried onto, and which expression it came from.

import type { Call, Helper } from '../basics/errors.ts';
import type { Target } from '../vm/component/target.ts';
import type { Layer } from '../vm/core/layer.ts';
import { notice, type Occasion } from '../vm/core/notice.ts';
import { labelOf, type Reference } from '../vm/core/references.ts';
import { renderingTrail } from '../vm/tracking/trail.ts';
import { warnOfMistakes } from './door.ts';
import { harmlessly } from './harmlessly.ts';
import { siteOf, targetNameOf, type Site } from './site.ts';

class LocatedCall implements Call {
  constructor(
    readonly site: Site,
    private readonly expression?: string,
  ) {}

  toString(): string {
    return this.site.helperName;
  }

  where(): string {
    const name = harmlessly(() => targetNameOf(this.site));
    const target = name ? ` The target is ${name}.` : '';
    return this.expression ? `${target} The expression is ${this.expression}.` : target;
  }

  notice(occasion: Occasion): void {
    warnOfMistakes(this, occasion);
  }
}

/** A call from JavaScript gives its `stack`, which tells its place better than a trail does. */
export function callOf(
  helperName: string,
  [targetRef, ...inputs]: (Reference | undefined)[],
  named: object,
  stack?: string,
): Helper {
  const names = Object.keys(named);
  const hasInputs = inputs.length + names.length > 0;
  const calledIn = harmlessly(renderingTrail) ?? '';

  // Each name counts once, so that all the depths of a tree are one place.
  const components = new Set(calledIn.split('\n').map((line) => line.trim()));
  const place = stack ?? [...components, ...names].join('\n');

  return new LocatedCall({ helperName, targetRef, hasInputs, place, calledIn });
}

/**
 * Takes an error that a helper has made, and gives its frame and that of the helper's caller. What
 * lies further down differs from one render to the next. V8 starts with a line for the message.
 */
export function topOfStack(error: Error): string | undefined {
  return harmlessly(() =>
    error.stack
      ?.replace(/^Error.*\n/, '')
      .split('\n', 2)
      .join('\n'),
  );
}

/** Tells a layer's call which component it has been curried onto. */
export function recordTarget({ helper, kind }: Layer, target: Target): void {
  const site = siteOf(helper)!;
  site.target = target;
  if (site.hasInputs && kind !== 'arguments') notice(helper, { kind: 'curried' });
}

/**
 * The same call, for a message about one of its inputs. Ember labels a named argument with only its
 * own name, as in `@title`, which says nothing of where the value came from.
 */
export function about(helper: Helper, input: Reference | undefined, key?: string): Helper {
  const site = siteOf(helper);
  const label = labelOf(input);
  return site && label && label !== `@${key}` ? new LocatedCall(site, label) : helper;
}
