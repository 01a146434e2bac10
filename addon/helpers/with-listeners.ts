import { defineHelper } from '../-private/currying.ts';
import { ListenersLayer } from '../-private/layers/listeners.ts';
import type { WithListeners } from '../-private/types.ts';

/**
 * Curries event listeners and modifiers onto a component, to come after the caller's own:
 * `(withListeners Item object modifier click=this.close)`.
 */
const withListeners: WithListeners = defineHelper('(with-listeners)', ListenersLayer);

export default withListeners;
