import { modifier } from 'ember-modifier';
import { createFocusTrap } from 'focus-trap';

import type Handle from '../utils/handle.ts';

/** Holds focus inside an element, until Escape or a click outside calls `close`. */
export default modifier((element: HTMLElement, [handle, close]: [Handle, () => void]) => {
  const toggle = handle.element!;

  const trap = createFocusTrap(element, {
    allowOutsideClick: true,
    fallbackFocus: element,
    setReturnFocus: toggle,
    onDeactivate: close,
  });

  // If a press on the toggle closed the trap, the click that follows would open it again.
  const onPress = (event: Event): void => {
    if (event.composedPath().some((node) => node === element || node === toggle)) return;

    // The trap would scroll back to the toggle, and take focus from what was pressed.
    trap.deactivate({ returnFocus: false });
    handle.focusAfterPress();
  };

  trap.activate();
  // A tap causes this event too, but a swipe does not.
  document.addEventListener('mousedown', onPress, true);

  return () => {
    document.removeEventListener('mousedown', onPress, true);
    trap.deactivate({ onDeactivate: () => {} });
  };
});
