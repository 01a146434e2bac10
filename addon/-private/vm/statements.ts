// The wire format is private and changes between versions, so no opcode is
// written here. Each statement is copied from one that the app's compiler made.
//
// Relies on: the places of a name, a value, a namespace and a block's symbol
// within a statement, and the arguments of a compilable's constructor.

import { precompileTemplate } from '@ember/template-compilation';
import type {
  CompilableProgram,
  EvaluationContext,
  HandleResult,
  TemplateOk,
} from '@glimmer/interfaces';

import { expectInternals } from './expect.ts';
import { BLOCK, MODIFIER, type Part } from './recipe.ts';

type Statement = unknown[];

interface Sample extends CompilableProgram {
  statements?: [op: unknown, callee: unknown, attrs?: Statement[]][];
  constructor: new (statements: Statement[], meta: unknown, table: unknown) => Sample;
}

export const NO_PARAMETERS = { parameters: [] };
export const INNER_BLOCK = 1;
const OWN_BLOCK = 2;

const SAMPLE = precompileTemplate('<@c a={{@a}} ...attributes {{@m}} />', { strictMode: true });

/** Compiles `...inner name={{value}}`, `...inner {{value}}` or `...inner ...value`. */
export function compilePart(kind: Part['kind'], context: EvaluationContext): HandleResult {
  // SAFETY: the app's compiler made `SAMPLE` a template factory, and the layout is checked below.
  const sample = (SAMPLE as unknown as () => TemplateOk)().asLayout() as Sample;
  const [attribute, splat, modifier] = sample.statements?.[0]?.[2] ?? [];
  expectInternals(attribute?.[1] === 'a' && splat?.length === 2 && modifier, 'the wire format');

  const own =
    kind === MODIFIER
      ? modifier
      : kind === BLOCK
        ? [splat[0], OWN_BLOCK]
        : [attribute[0], kind, attribute[2], namespaceOf(kind)];

  return new sample.constructor([[splat[0], INNER_BLOCK], own], sample.meta, NO_PARAMETERS).compile(
    context,
  );
}

/** Namespaces are the template compiler's work, so they fall to us. The list is HTML's. */
function namespaceOf(name: string): string | undefined {
  if (/^xlink:(actuate|arcrole|href|role|show|title|type)$/.test(name)) {
    return 'http://www.w3.org/1999/xlink';
  }
  if (/^xml:(base|lang|space)$/.test(name)) return 'http://www.w3.org/XML/1998/namespace';
  if (/^xmlns(:xlink)?$/.test(name)) return 'http://www.w3.org/2000/xmlns/';
}
