import type { InvocationArgs } from '../core/layer.ts';
import type { Layers } from '../core/layers.ts';
import type { Owner } from '../core/references.ts';
import type { SavedInvocation } from './saved-invocation.ts';
import type { Target } from './target.ts';

/** What a `StandIn` holds: a component, and everything that has been curried onto it. */
export interface Contents {
  readonly target: Target;
  /**
   * The owner at the place where it was first curried. With `null`, it belongs to whoever renders
   * it.
   */
  readonly owner: Owner | null;
  readonly layers: Layers;
  /** Only the inner stand-in of renewing-manager.ts has this. It is rendered in place of its own. */
  readonly invocation?: SavedInvocation;
  /** The same one has the arguments of its layers already, because it is renewed when they change. */
  readonly curriedArgs?: readonly InvocationArgs[];
}

export function getDebugName({ target }: Contents): string {
  return target.manager.getDebugName(target.state);
}
