// Each call of a helper such as `withAttributes` adds a layer to the component that it wraps. A
// layer says what to apply, and the rest of `vm/` applies it. It holds references and not values,
// so that a changed value updates in place. The "caller" is the template that invokes the
// component.

import type { Helper } from '../../basics/errors.ts';
import type { Args, Block, List, Owner } from './references.ts';
import type { Rule, Write } from './write.ts';

export type OwnedLayer = ModifierLayer | RuleLayer;

export type Layer = AttributeLayer | ModifierLayer | RuleLayer | ArgumentLayer | BlockLayer;

/**
 * Whether a layer is applied before or after the caller's own attributes and modifiers. Rules for
 * merging come first of all, so that they see every value.
 */
export type Position = 'first' | 'beforeCaller' | 'afterCaller';

interface AnyLayer {
  readonly helper: Helper;
  readonly position: Position;
}

/** The app or engine in whose template the layer was made. A call from JavaScript has none. */
interface Owned {
  readonly owner: Owner | null;
  /** The same layer with an owner. This one is left as it is. */
  withOwner(owner: Owner): Layer;
}

/** From `withAttributes` or `withLockedAttributes`. */
export interface AttributeLayer extends AnyLayer {
  readonly kind: 'attributes';
  /** What one element gets: a list for each object, and one for the named arguments. */
  writes(): List<Write>[];
  /** How many there are now, for the limit in `Layers`. */
  count(): number;
}

/** From `withModifiers` or `withListeners`. Its owner gives the modifiers their services. */
export interface ModifierLayer extends AnyLayer, Owned {
  readonly kind: 'modifiers';
  /** What one element gets. Each item is a modifier or a `Listener`. */
  modifiers(): List<object>[];
  /** How many there are now, for the limit in `Layers`. */
  count(): number;
}

/** From `withMerging`. */
export interface RuleLayer extends AnyLayer, Owned {
  readonly kind: 'rules';
  rules(): List<Rule>;
}

/** From `withArguments`, or from a `(component)` inside one of our exports. */
export interface ArgumentLayer extends AnyLayer {
  readonly kind: 'arguments';
  args(): InvocationArgs;
  /** Whether names can come and go, or move from one object to another. */
  readonly canChange: boolean;
}

/** What one invocation gets. */
export interface InvocationArgs extends Args {
  /**
   * Follows each name to the object that has it now. It gives false if the names are no longer the
   * same, and then the component needs new arguments.
   */
  refresh?: () => boolean;
}

/** From `<Curried>`, whose attributes and modifiers Ember has already compiled into a block. */
export interface BlockLayer extends AnyLayer {
  readonly kind: 'block';
  readonly block: Block;
  args(): InvocationArgs;
}
