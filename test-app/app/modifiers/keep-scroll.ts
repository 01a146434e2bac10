import { modifier } from 'ember-modifier';

/** How far each entry of the history was scrolled, by the key in its state. */
const positions = new Map<number, number>();

const currentKey = (): number | undefined => history.state?.key;

/**
 * A new page starts at the top, and Back or Forward returns to where a page was left. The browser
 * tries that too, but before Ember has rendered, when the page may still be too short.
 */
export default modifier(() => {
  const key = currentKey() ?? Math.random();

  if (key !== currentKey()) {
    history.replaceState({ key }, '');
    positions.set(key, 0);
  }

  // After a reload there is none, and the browser's own attempt stands.
  const top = positions.get(key);
  if (top !== undefined) scrollTo(0, top);

  const note = (): void => {
    if (key === currentKey()) positions.set(key, scrollY);
  };

  addEventListener('scroll', note);
  return () => removeEventListener('scroll', note);
});
