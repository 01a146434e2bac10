// Relies on: a compiled template is a factory, whose layouts each renderer compiles to opcodes.

import { precompileTemplate } from '@ember/template-compilation';

import type { Owner } from './references.ts';

export type TemplateFactory = (owner?: Owner) => Template;

export interface Template {
  asLayout(): Layout;
  /** The same, but inside an element whose tag the manager chooses, as for a classic component. */
  asWrappedLayout(): Layout;
}

export interface Layout {
  compile(context: object): unknown;
}

/** A new template that invokes `@component`, and that no renderer has compiled yet. */
export function invokingTemplate(): TemplateFactory {
  // SAFETY: the app's compiler turns this call into a template factory.
  return precompileTemplate('<@component />', { strictMode: true }) as unknown as TemplateFactory;
}
