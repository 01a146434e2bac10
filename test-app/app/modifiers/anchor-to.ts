import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import { modifier } from 'ember-modifier';

import type Handle from '../utils/handle.ts';

const padding = 8;

/** In a low window, the element scrolls, and does not run off the screen. */
const fit = size({
  padding,
  apply({ availableHeight, elements: { floating } }) {
    const maxHeight = `${Math.floor(availableHeight)}px`;
    if (floating.style.maxHeight === maxHeight) return;

    Object.assign(floating.style, { maxHeight, overflowY: 'auto' });
    const focused = floating.querySelector<HTMLElement>(':focus');
    if (focused)
      floating.scrollTop = focused.offsetTop + focused.offsetHeight - floating.clientHeight;
  },
});

/** Keeps an element next to another, with a gap in pixels. */
export default modifier((element: HTMLElement, [handle, gap = 6]: [Handle, number?]) => {
  const anchor = handle.element!;
  Object.assign(element.style, { position: 'fixed' });

  // Start beside the anchor, so that focusing the element scrolls nothing.
  const { left, bottom } = anchor.getBoundingClientRect();
  const moveTo = ({ x, y }: { x: number; y: number }): void => {
    Object.assign(element.style, { left: `${Math.round(x)}px`, top: `${Math.round(y)}px` });
  };
  moveTo({ x: left, y: bottom });

  return autoUpdate(anchor, element, () => {
    void computePosition(anchor, element, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware: [offset(gap), flip(), shift({ padding }), fit],
    }).then(moveTo);
  });
});
