// One call of a helper, and what tells its place and its target from others.

import type { Call, Helper } from '../basics/errors.ts';
import { descriptorOf } from '../basics/values.ts';
import { outlineOf, type Target } from '../vm/component/target.ts';
import { labelOf, type Reference } from '../vm/core/references.ts';
import { renderingTrail } from '../vm/tracking/trail.ts';

export interface Site {
  readonly helperName: string;
  readonly targetRef: Reference | undefined;
  /** False for a call with only a target, which has nothing to apply. */
  readonly hasInputs: boolean;
  /** The same for each call from one place, as in a loop. It is compared, and never shown. */
  readonly place: string;
  /** The components that were rendering at the call. There are none at module scope. */
  readonly calledIn: string;
  /** The components that were rendering when its result was last used. */
  usedIn?: string;
  /** The real component, once the call has read its target. */
  target?: Target;
}

/** Nothing has a site in production, and nor has a native layer. */
export function siteOf(helper: Helper): Site | undefined {
  // SAFETY: only `callOf` makes a `Call`.
  return (helper as Call & { site?: Site }).site;
}

export function targetNameOf({ target, targetRef }: Site): string | undefined {
  return target && (nameOf(target) ?? labelOf(targetRef) ?? placeOf(target));
}

/**
 * What two calls must share to be one mistake. Targets that have no name are told apart by their
 * templates. By identity, a target that is made anew for each row would be many.
 */
export function identityOf(helper: Helper): string {
  const { place, target } = siteOf(helper) ?? {};
  return [place, target && outlineOf(target)?.text].join('\n');
}

export function noteTrail(helper: Helper): void {
  const site = siteOf(helper);
  if (site?.calledIn === '') site.usedIn = renderingTrail() || site.usedIn;
}

export function trailOf(helper: Helper): string | undefined {
  const site = siteOf(helper);
  return site?.calledIn || site?.usedIn;
}

function nameOf({ name, state }: Target): string | undefined {
  if (name) return `(component "${name}")`;

  // Asking the manager could run the user's `toString`.
  const found: unknown = descriptorOf(state, 'name').value;
  return typeof found === 'string' && found && !found.startsWith('(unknown') ? found : undefined;
}

/** Ember has no name for most template-only components, but it may know their file. */
function placeOf(target: Target): string | undefined {
  const file = outlineOf(target)?.moduleName;
  return file && !file.startsWith('(unknown') ? `a template in ${file}` : undefined;
}
