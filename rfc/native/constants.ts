// In ember.js: packages/@glimmer/constants/lib/syscall-ops.ts, and @glimmer/vm/lib/content.ts

import type { ResultContentType, VmApplyLayers, VmApplyListeners, VmOp } from '@glimmer/interfaces';

// SAFETY: an insertion makes room for both, and in ember.js the union would gain them.
export const VM_APPLY_LAYERS_OP = 113 satisfies VmApplyLayers as VmOp;
export const VM_APPLY_LISTENERS_OP = 114 satisfies VmApplyListeners as VmOp;

/** A content type of its own, because Ember prints any other component that a helper returns. */
export const RESULT_CONTENT: ResultContentType = 9;
