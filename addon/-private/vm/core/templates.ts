// Relies on: `precompileTemplate` gives a factory, and the factory gives a template. Each renderer
// turns that template's body, its "layout", into instructions for the VM. Until then the
// template has its body in `parsedLayout.block`, whose second item lists the names that it uses.

import { precompileTemplate } from '@ember/template-compilation';

import type { Owner } from './references.ts';

export type TemplateFactory = (owner?: Owner) => Template;

export interface Template {
  moduleName?: string;
  parsedLayout?: { block?: unknown[] };
  /** This evaluates the template's scope, whose constants may not exist before it is rendered. */
  asLayout(): Layout;
  /** Like `asLayout`, but wrapped in an element, as with a classic component's `tagName`. */
  asWrappedLayout(): Layout;
}

export interface Layout {
  moduleName: string;
  compile(context: object): unknown;
}

/** What can be known of a template without running any of the user's code. */
export interface Outline {
  moduleName: string | undefined;
  /** The compiled body. It is the same for two templates with the same source. */
  text: string;
  /** Whether `...attributes` is anywhere in it, even in an `{{#if}}`. */
  hasSplattributes: boolean;
}

/** Gives nothing if Ember's templates have another shape. */
export function outlineOfTemplate({ moduleName, parsedLayout }: Template): Outline | undefined {
  const block = parsedLayout?.block;
  const symbols = block?.[1];
  if (!Array.isArray(symbols)) return undefined;

  return {
    moduleName,
    hasSplattributes: symbols.includes('&attrs'),

    get text() {
      return JSON.stringify(block);
    },
  };
}

/** A new template that invokes `@component`, and that no renderer has compiled yet. */
export function invokingTemplate(): TemplateFactory {
  // SAFETY: the app's compiler turns this call into a template factory.
  return precompileTemplate('<@component />', { strictMode: true }) as unknown as TemplateFactory;
}
