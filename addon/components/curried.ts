import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { curryRef } from '../-private/currying.ts';
import { CurriedLayer } from '../-private/layers/curried.ts';
import type { CurriedComponent } from '../-private/types.ts';
import { defineYieldingComponent } from '../-private/vm/component/yielding-component.ts';
import { callOf } from '../-private/warnings/calls.ts';

const HELPER = '<Curried @component>';

/**
 * Yields `@component`, curried with everything else on this invocation:
 * `<Curried @component={{Item}} class="item" ...attributes as |MenuItem|>`.
 */
const Curried: CurriedComponent = defineYieldingComponent(
  'Curried',
  ({ component, ...named }, attrs) => {
    // If it has attributes or modifiers, they count as one input.
    const helper = macroCondition(isDevelopingApp())
      ? callOf(HELPER, [component], attrs[0] ? { attrs } : {})
      : HELPER;

    return curryRef(component, new CurriedLayer(helper, named, attrs), attrs[1].owner);
  },
);

export default Curried;
