import { modifier } from 'ember-modifier';

const EVENT = 'layer:request-dismiss';

function refuseIfFromList(event: Event): void {
  const closing: unknown = event instanceof CustomEvent && event.detail.targetLayer;
  if (closing instanceof Element && closing.role === 'listbox') event.preventDefault();
}

/**
 * For the content of a Zag popup. One tap can open it and then close another list. Zag takes the
 * later popup for a child of the earlier one, and would close both.
 */
export default modifier((content: HTMLElement) => {
  content.addEventListener(EVENT, refuseIfFromList);
  return () => content.removeEventListener(EVENT, refuseIfFromList);
});
