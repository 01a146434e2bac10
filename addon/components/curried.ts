import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { curryRef } from '../-private/currying.ts';
import { CurriedLayer } from '../-private/layers/curried.ts';
import type { CurriedComponent } from '../-private/types.ts';
import { defineYieldingComponent } from '../-private/vm/component/yielding-component.ts';
import { notice } from '../-private/vm/core/notice.ts';
import { callOf } from '../-private/warnings/calls.ts';

const HELPER = '<Curried @component>';

/**
 * Yields `@component`, curried with everything else on this invocation:
 * `<Curried @component={{Item}} class="item" ...attributes as |MenuItem|>`.
 */
const Curried: CurriedComponent = defineYieldingComponent(
  'Curried',
  ({ component, ...named }, attrs, block) => {
    // If it has attributes or modifiers, they count as one input.
    const helper = macroCondition(isDevelopingApp())
      ? callOf(HELPER, [component], attrs[0] ? { attrs } : {})
      : HELPER;

    if (macroCondition(isDevelopingApp())) {
      if (!block || block[2]?.parameters.length === 0) notice(helper, { kind: 'unusedYield' });
    }

    return curryRef(component, new CurriedLayer(helper, named, attrs), attrs[1].owner);
  },
);

export default Curried;
