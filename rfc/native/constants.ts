// In ember.js: packages/@glimmer/constants/lib/syscall-ops.ts, and @glimmer/vm/lib/content.ts

export const VM_APPLY_LAYERS_OP = 113;
export const VM_APPLY_LISTENERS_OP = 114;

/** A content type of its own, because Ember prints any other component that a helper returns. */
export const RESULT_CONTENT = 9;
