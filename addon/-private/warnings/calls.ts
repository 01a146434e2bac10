// Says where a mistake is: which target it was curried onto, and which expression it came from.

import type { Call, Helper } from '../basics/errors.ts';
import { descriptorOf, isObject } from '../basics/values.ts';
import { StandIn } from '../vm/component/stand-in.ts';
import { layoutOf, targetFor, targetNamed, type Target } from '../vm/component/target.ts';
import { isComponent, unwrap } from '../vm/core/curried-value.ts';
import { labelOf, lastValueOf, type Reference } from '../vm/core/references.ts';

/** One call of a helper. */
interface Site {
  helperName: string;
  targetRef: Reference | undefined;
  /** False for a call with only a target, which has nothing to apply. */
  hasInputs: boolean;
}

class LocatedCall implements Call {
  constructor(
    readonly site: Site,
    readonly expression?: string,
  ) {}

  toString(): string {
    return this.site.helperName;
  }

  where(): string {
    const { targetRef } = this.site;
    const target = targetOf(this);
    const name = target && (nameOf(target) ?? labelOf(targetRef) ?? placeOf(target));

    return [
      name && ` The target is ${name}.`,
      this.expression && ` The expression is ${this.expression}.`,
    ]
      .filter(Boolean)
      .join('');
  }
}

export function callOf(
  helperName: string,
  [targetRef, ...inputs]: (Reference | undefined)[],
  named: object,
): Helper {
  const hasInputs = inputs.length + Object.keys(named).length > 0;
  return new LocatedCall({ helperName, targetRef, hasInputs });
}

export function hasInputs(helper: Helper): boolean {
  return helper instanceof LocatedCall && helper.site.hasInputs;
}

/**
 * The same call, for a message about one of its inputs. Ember labels a named argument with only its
 * own name, as in `@title`, which says nothing of where the value came from.
 */
export function about(helper: Helper, input: Reference | undefined, key?: string): Helper {
  const label = labelOf(input);
  return helper instanceof LocatedCall && label && label !== `@${key}`
    ? new LocatedCall(helper.site, label)
    : helper;
}

/** The real component, once the call has read its target. */
export function targetOf(helper: Helper): Target | undefined {
  const value = helper instanceof LocatedCall && lastValueOf(helper.site.targetRef);
  if (!isObject(value) || !isComponent(value)) return undefined;

  const { definition, owner } = unwrap(value, null);
  if (typeof definition === 'string') return targetNamed(definition, owner);
  return definition instanceof StandIn ? definition.target : targetFor(definition);
}

function nameOf({ name, state }: Target): string | undefined {
  if (name) return `(component "${name}")`;

  // Asking the manager could run the user's `toString`.
  const found: unknown = descriptorOf(state, 'name').value;
  return typeof found === 'string' && found && !found.startsWith('(unknown') ? found : undefined;
}

/** Ember has no name for most template-only components, but it may know their file. */
function placeOf(target: Target): string | undefined {
  const file = layoutOf(target, undefined)?.moduleName;
  return file && !file.startsWith('(unknown') ? `a template in ${file}` : undefined;
}
