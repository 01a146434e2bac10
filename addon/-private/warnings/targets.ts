// A target that has nowhere to put what is curried onto it, and a result that nobody gets.

import { outlineOf, type Target } from '../vm/component/target.ts';
import type { Warning } from './warning.ts';

export function* checkTarget(target: Target): Iterable<Warning> {
  // A classic component puts them on its own tag. A manager that prepares its arguments, as that of
  // `<Curried>` does, may take them from there.
  const { wrapped, prepareArgs } = target.manager.getCapabilities(target.state);
  if (wrapped || prepareArgs) return;

  if (outlineOf(target)?.hasSplattributes === false) {
    yield {
      text: 'got a target with no ...attributes in its template, so nothing reaches an element. Write ...attributes on the element that should get them.',
    };
  }
}

export const UNUSED_YIELD: Warning = {
  text: 'yields to nobody, and renders no component by itself. Write <Curried @component={{Button}} as |X|><X /></Curried> instead.',
};
