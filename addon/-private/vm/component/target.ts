// Finds the real component's manager, its definition (usually its class, which Glimmer calls
// `state`) and its template.
//
// Relies on: the renderer's resolver turns a name into those three.

import type EmberOwner from '@ember/owner';
import { getComponentTemplate, getInternalComponentManager } from '@glimmer/manager';

import { expectInternals } from '../core/expect.ts';
import { untrack, type Owner } from '../core/references.ts';
import {
  outlineOfTemplate,
  type Layout,
  type Outline,
  type Template,
  type TemplateFactory,
} from '../core/templates.ts';
import type { Manager } from './manager.ts';

/** The real component, inside all currying. */
export interface Target {
  manager: Manager;
  state: object;
  template?: Template | TemplateFactory | null;
  name?: string;
}

interface Renderer {
  _context?: { resolver?: { lookupComponent?: (name: string, owner: Owner) => Target } };
}

/** So that the rows of a long list share one `Target`. */
const TARGETS = new WeakMap<object, Target>();

export function targetFor(state: object): Target {
  if (!TARGETS.has(state)) {
    // SAFETY: Glimmer's type also allows a template that failed to compile, which a precompiled one
    // cannot be.
    const template = getComponentTemplate(state) as TemplateFactory | undefined;
    // SAFETY: `Manager` is the part of Glimmer's own type that we use.
    TARGETS.set(state, { manager: getInternalComponentManager(state) as Manager, state, template });
  }

  return TARGETS.get(state)!;
}

/** Asks Ember, whose rules for names differ by version and by optional feature. */
export function targetNamed(name: string, owner: Owner | null): Target {
  // SAFETY: `(component "name")` comes from a template, and so from an app or an engine. The
  // renderer's shape is checked next.
  const renderer = (owner as EmberOwner).lookup('renderer:-dom') as Renderer | undefined;
  const resolver = renderer?._context?.resolver;
  expectInternals(resolver?.lookupComponent);

  // In development, `(component)` has already refused a name that does not resolve. Ember does not
  // track what a resolver reads, so neither does this.
  return { ...untrack(() => resolver.lookupComponent!(name, owner!)), name };
}

/**
 * The target's template, of which Ember makes one for each owner. `wrapped` means that Ember
 * supplies the outer element, as it does for a classic component.
 */
export function layoutOf(target: Target, owner: Owner): Layout | undefined {
  const { manager, state } = target;
  const template = templateOf(target, owner);
  return manager.getCapabilities(state).wrapped
    ? template?.asWrappedLayout()
    : template?.asLayout();
}

export function outlineOf(target: Target): Outline | undefined {
  const template = templateOf(target);
  return template ? outlineOfTemplate(template) : undefined;
}

function templateOf({ template }: Target, owner?: Owner): Template | null | undefined {
  return typeof template === 'function' ? template(owner) : template;
}
