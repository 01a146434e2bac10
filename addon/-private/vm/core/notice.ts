// The one door to the warnings. In development, the addon says here what it has met, and
// warnings/door.ts decides whether that is a mistake. Nothing comes back, and nothing is thrown.

import type { Helper } from '../../basics/errors.ts';
import type { MergeFunction } from '../../basics/values.ts';
import type { List } from './references.ts';
import type { Rule, Write } from './write.ts';

export type Occasion =
  /** Attributes or modifiers have been curried onto the call's target. */
  | { kind: 'curried' }
  /** `<Curried>` has no block parameter. */
  | { kind: 'unusedYield' }
  /** A component or a modifier stands in the place of an object. */
  | { kind: 'misplaced'; value: object }
  /** An object's class has getters, which are not spread. */
  | { kind: 'getters'; names: string[] }
  /** A static attribute is about to be written. A value that is joined with others has no element. */
  | { kind: 'literal'; key: string; value: unknown; element: Element | undefined }
  /** The same for a bound one. `isWrittenOut` says if it was written out in JavaScript. */
  | {
      kind: 'value';
      key: string;
      value: unknown;
      element: Element | undefined;
      isWrittenOut?: () => boolean;
    }
  /** A listener is given to an element. Its handler is read after the render. */
  | { kind: 'listener'; event: string }
  | { kind: 'handler'; event: string; handler: unknown; element: Element }
  /** A name has been given a rule for merging. */
  | { kind: 'rule'; name: string }
  /** The user's function for merging has returned. */
  | { kind: 'merged'; name: string; combine: MergeFunction; parts: string[]; result: unknown }
  /** An element has been given one layer's locks, or its rules. */
  | { kind: 'locks'; lists: List<Write>[]; element: Element }
  | { kind: 'rules'; list: List<Rule>; element: Element }
  /** The render of an element with several locks is over. */
  | { kind: 'rendered'; element: Element };

export type OccasionOf<Kind extends Occasion['kind']> = Extract<Occasion, { kind: Kind }>;

/** Call it only under `macroCondition(isDevelopingApp())`, so that production has none of this. */
export function notice(helper: Helper, occasion: Occasion): void {
  if (typeof helper !== 'string') helper.notice(occasion);
}
