import { modifier } from 'ember-modifier';
import { createFocusTrap } from 'focus-trap';

import type Handle from '../utils/handle.ts';

/** Holds focus inside an element, until Escape or a click outside calls `close`. */
export default modifier((element: HTMLElement, [handle, close]: [Handle, () => void]) => {
  const toggle = handle.element!;

  const trap = createFocusTrap(element, {
    // A press on the toggle must not count as a click outside: the trap would
    // close on the press, and the toggle would open again on the click. So the
    // trap lets that one through, and the toggle alone closes.
    // A touch may be the start of a swipe. If it is a tap, a `mousedown` follows.
    clickOutsideDeactivates: (event) =>
      event.type === 'mousedown' && !event.composedPath().includes(toggle),
    allowOutsideClick: true,
    fallbackFocus: element,
    setReturnFocus: toggle,
    onDeactivate: close,
  });

  trap.activate();
  return () => trap.deactivate({ onDeactivate: () => {} });
});
