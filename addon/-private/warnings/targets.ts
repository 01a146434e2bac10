// A target that has nowhere to put what is curried onto it.

import type { Helper } from '../basics/errors.ts';
import { layoutOf, type Target } from '../vm/component/target.ts';
import { warnOnce } from './warn.ts';

export function warnOfNoElement(helper: Helper, target: Target): void {
  // A classic component puts them on its own tag.
  if (target.manager.getCapabilities(target.state).wrapped) return;

  // The compiler lists this name if `...attributes` is anywhere in the template, even in an `{{#if}}`.
  const layout = layoutOf(target, undefined);
  if (!layout || layout.symbolTable.symbols.includes('&attrs')) return;

  warnOnce(
    helper,
    'got a target with no ...attributes in its template, so nothing reaches an element. Write ...attributes on the element that should get them.',
  );
}
