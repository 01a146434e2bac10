// The wire format is private and changes between versions, so no opcode is
// written here. Each statement is copied from one that the app's compiler made.
//
// Relies on: the places of a name, a symbol and a namespace within a statement,
// and the arguments of a compilable's constructor.

import { precompileTemplate } from '@ember/template-compilation';

import { expectInternals } from './expect.ts';
import { MODIFIER, SPLAT } from './recipe.ts';
import type { TemplateFactory } from './target.ts';

type Op = unknown;
type Forms = [
  attribute: [Op, name: string, value: [Op]],
  splat: [Op, symbol: number],
  modifier: [Op],
];

interface Compilable {
  constructor: new (statements: unknown[], meta: unknown, table: object) => Compilable;
  statements?: [Op, callee: unknown, attrs?: Forms][];
  meta: unknown;
  compile(context: object): unknown;
}

/**
 * Has one of each statement. Given only `@c`, it just invokes that, so the
 * stand-in uses it as a layout too; hence a name that no attribute can have.
 */
// SAFETY: the app's compiler turns this call into a template factory.
export const SAMPLE = precompileTemplate('<@c *={{@a}} ...attributes {{@m}} />', {
  strictMode: true,
}) as unknown as TemplateFactory<Compilable>;

/** Compiles a statement for each kind, whose value is the symbol with the same index. */
export function compileKinds(kinds: string, context: object): unknown {
  const sample = SAMPLE().asLayout();
  const [attribute, splat, modifier] = sample.statements?.[0]?.[2] ?? [];
  expectInternals(attribute?.[1] === '*' && splat?.length === 2 && modifier);

  const statements = (kinds.match(/ [^ ]+/g) ?? []).map((kind, symbol) => {
    const value = [attribute[2][0], symbol];

    if (kind === SPLAT) return [splat[0], symbol];
    if (kind === MODIFIER) return [modifier[0], value, null, null];

    const name = kind.slice(1);
    return [attribute[0], name, value, namespaceOf(name)];
  });

  return new sample.constructor(statements, sample.meta, {}).compile(context);
}

/** Namespaces are the template compiler's work, so they fall to us. The list is HTML's. */
function namespaceOf(name: string): string | undefined {
  if (/^xlink:(actuate|arcrole|href|role|show|title|type)$/.test(name)) {
    return 'http://www.w3.org/1999/xlink';
  }
  if (/^xml:(base|lang|space)$/.test(name)) return 'http://www.w3.org/XML/1998/namespace';
  if (/^xmlns(:xlink)?$/.test(name)) return 'http://www.w3.org/2000/xmlns/';
}
