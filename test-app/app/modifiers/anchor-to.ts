import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';
import { modifier } from 'ember-modifier';

/** Keeps an element next to the one with the given id. */
export default modifier((element: HTMLElement, [id]: [string]) => {
  const anchor = document.getElementById(id)!;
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
      middleware: [offset(6), flip(), shift({ padding: 8 })],
    }).then(moveTo);
  });
});
