// Relies on: `precompileTemplate` gives a factory, and the factory gives a template. Each renderer
// turns that template's body, its "layout", into instructions for the VM.

import { precompileTemplate } from '@ember/template-compilation';

import type { Owner } from './references.ts';

export type TemplateFactory = (owner?: Owner) => Template;

export interface Template {
  asLayout(): Layout;
  /** Like `asLayout`, but wrapped in an element, as with a classic component's `tagName`. */
  asWrappedLayout(): Layout;
}

export interface Layout {
  moduleName: string;
  /** Has the names of the arguments and blocks that the template uses. */
  symbolTable: { symbols: string[] };
  compile(context: object): unknown;
}

/** A new template that invokes `@component`, and that no renderer has compiled yet. */
export function invokingTemplate(): TemplateFactory {
  // SAFETY: the app's compiler turns this call into a template factory.
  return precompileTemplate('<@component />', { strictMode: true }) as unknown as TemplateFactory;
}
