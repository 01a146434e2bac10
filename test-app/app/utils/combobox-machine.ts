import { connect, machine } from '@zag-js/combobox';

const { implementations } = machine;
const actions = { ...implementations?.actions };
const { setInitialFocus } = actions;

// As the list opens, Zag focuses the input and moves its caret to the end, and has no option not
// to. If typing has opened the list, the next letter would land in the wrong place.
actions['setInitialFocus'] = (params) => {
  if (params.event.type !== 'INPUT.CHANGE') setInitialFocus?.(params);
};

/** Zag's combobox, except that it leaves the caret to whoever is typing. */
export default {
  connect,
  machine: { ...machine, implementations: { ...implementations, actions } },
};
