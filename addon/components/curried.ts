import { curryRef } from '../-private/currying.ts';
import { CurriedLayer } from '../-private/layers/curried.ts';
import type { CurriedComponent } from '../-private/types.ts';
import { defineYieldingComponent } from '../-private/vm/component/yielding-component.ts';

/**
 * Yields `@component`, curried with everything else on this invocation:
 * `<Curried @component={{Item}} class="item" ...attributes as |MenuItem|>`.
 */
const Curried: CurriedComponent = defineYieldingComponent(
  'Curried',
  ({ component, ...named }, attrs) =>
    curryRef(component, new CurriedLayer(named, attrs), attrs[1].owner),
);

export default Curried;
