// In ember.js: entries of `METADATA` in packages/@glimmer/debug/lib/opcode-metadata.ts. The VM's
// stack check skips an opcode that has none. ember-source does not publish that file.

import { VM_APPLY_LAYERS_OP, VM_APPLY_LISTENERS_OP } from './constants.ts';

export const NEW_METADATA = {
  [VM_APPLY_LAYERS_OP]: { name: 'ApplyLayers', mnemonic: 'apply_layers', stackChange: 0 },
  [VM_APPLY_LISTENERS_OP]: { name: 'ApplyListeners', mnemonic: 'apply_listeners', stackChange: 0 },
};

/** The last of the `ops` of `VM_HELPER_OP` and `VM_DYNAMIC_HELPER_OP`. */
export const LITERALS_OPERAND = 'literals:const/str[]';
