// The public signatures. Glint's private types are imported here and nowhere else.

import type { AttrValue, WithBoundArgs } from '@glint/template';
import type { applyAttributes } from '@glint/template/-private/dsl';
import type {
  ComponentReturn,
  DirectInvokable,
  Invokable,
  ModifierReturn,
  NamedArgNames,
  NamedArgs,
  NamedArgsMarker,
  UnwrapNamedArgs,
} from '@glint/template/-private/integration';

/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches every signature */
type Component<El = any> = Invokable<(...args: any) => ComponentReturn<any, El>>;
/* eslint-enable @typescript-eslint/no-explicit-any */

type Nothing = null | undefined | false;

/** A missing target gives `null`. */
type Result<T> = T extends null | undefined ? null : T;

/** Nothing is assignable to this, and its text shows in the compiler's message. */
interface Expected<Rule> {
  expected: Rule;
}

/** Without Glint, its types are `any`, and nothing can be known of a target. */
type Checked<Check> = NoInfer<unknown extends NamedArgsMarker ? unknown : Check>;

type ElementOf<T> = T extends Component<infer El> ? El : never;

// Targets are checked after inference, because a constraint on `T` would erase
// the type parameters of a generic component.
type Curries<T, El = unknown> = [T] extends [Component | null | undefined]
  ? [ElementOf<T>] extends [El]
    ? unknown
    : Expected<'a component whose signature has an Element'>
  : Expected<'a component'>;

// Glint's type for an element's attributes has another name in each version,
// so this asks the function that checks them in templates. Type arguments keep
// only the generic signatures, and the last of those is read: Glint's own, or
// on 1.5, which knows no attribute names, the one before it.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a value takes type arguments so
declare const apply: (<El>(element: El, attributes: Record<string, AttrValue | Handler>) => void) &
  typeof applyAttributes;

// `infer` takes off Glint's `NoInfer`, under which a union would keep only its common names.
type Attributes<T> = Parameters<typeof apply<ElementOf<T> & Element>>[1] extends infer A
  ? A
  : never;

type Handler = (event: never) => unknown;

/** Glint knows handlers only as strings, and only the ARIA names of its day. */
type Widened<A> = {
  [Name in keyof A]: A[Name] | (Name extends `on${string}` ? Handler : never);
} & { [name: `aria-${string}`]: AttrValue };

export type WithAttributes = <T>(
  target: T & Checked<Curries<T, Element>>,
  ...attributes: NoInfer<(Widened<Attributes<T>> & object) | Nothing>[]
) => Result<T>;

type Rule = true | Nothing | ((...texts: string[]) => unknown);

type Rules<A> = { [Name in keyof A]?: Rule } & { [name: `on${string}`]: never };

export type WithMerging = <T>(
  target: T & Checked<Curries<T, Element>>,
  ...rules: NoInfer<(Rules<Widened<Attributes<T>>> & object) | Nothing>[]
) => Result<T>;

type KnownListeners<El> = {
  [Name in keyof HTMLElementEventMap]?:
    ((event: HTMLElementEventMap[Name] & { currentTarget: El }) => unknown) | Nothing;
};

// A method's parameter is compared both ways, so this takes a handler of any kind of event.
type CustomListener = { listener(event: Event): unknown }['listener'];

// The second member is for interfaces, which never match an index signature.
// Named arguments are kept out of it, or their custom names would go unchecked.
type Listeners<El> =
  | (KnownListeners<El> & { [name: string]: CustomListener | Nothing })
  | (KnownListeners<El> & { [NamedArgs]?: never });

type Modifier<El> =
  | Invokable<(element: El) => ModifierReturn>
  | DirectInvokable<(element: El) => ModifierReturn>
  | Nothing;

// In an array, inference widens `false` to `boolean`.
type ModifierList<El> = (Modifier<El> | readonly (Modifier<El> | true)[])[];

// Up to 1.7.8, Glint takes the string in `(modifier m "a")` for named
// arguments, and then asks for a string's methods as if they were still unbound.
type Mended<M> = M extends readonly unknown[]
  ? { [Index in keyof M]: Mended<M[Index]> }
  : M extends Invokable<
        (element: infer El, named: infer Named extends NamedArgsMarker) => ModifierReturn
      >
    ? 'valueOf' extends keyof Named
      ? Modifier<El>
      : M
    : M;

// The modifiers are inferred freely and checked afterwards, because a
// contextual type on `(modifier on …)` is too deep for the compiler (TS2589).
type Fits<Modifiers, El> =
  Modifiers extends ModifierList<El>
    ? unknown
    : Mended<Modifiers> extends ModifierList<El>
      ? unknown
      : Expected<'modifiers that accept its Element and need no more arguments'>;

export type WithModifiers = <T, Modifiers extends unknown[]>(
  target: T & Checked<Curries<T, Element> & Fits<Modifiers, ElementOf<T>>>,
  ...modifiers: Modifiers
) => Result<T>;

/** The arguments that are not handlers by name, and so have to be modifiers. */
type Unnamed<Inputs extends unknown[], El> = {
  [Index in keyof Inputs]: Exclude<Inputs[Index], Listeners<El>>;
};

type FunctionOrArray = CallableFunction | NewableFunction | readonly unknown[];

/** Without Glint, `Fits` checks nothing, so any `object` would let wrong handlers through. */
type MaybeModifier = unknown extends NamedArgsMarker ? FunctionOrArray : object;

type ValuesOf<Input> = Input extends FunctionOrArray | Nothing
  ? never
  : Input[keyof Input & string];

/** An inferred object is no longer a literal, so `Listeners` would pass over its custom names. */
type Handles<Input> = [ValuesOf<Input>] extends [Handler | Nothing]
  ? unknown
  : Expected<'handlers that are functions'>;

export interface WithListeners {
  <T, Inputs extends (Listeners<ElementOf<T>> | MaybeModifier | Nothing)[]>(
    target: T &
      Checked<Curries<T, Element> & Fits<Unnamed<Inputs, ElementOf<T>>, ElementOf<T>>> &
      NoInfer<Handles<Inputs[number]>>,
    ...inputs: Inputs
  ): Result<T>;

  // When neither fits, the compiler reports on the last. With `NoInfer` around the listeners, it
  // would report on a whole object, and Glint drops an error that is on a whole `(hash)`.
  <T>(
    target: T & Checked<Curries<T, Element>>,
    ...listeners: (Listeners<ElementOf<T>> | Nothing)[]
  ): Result<T>;
}

type ArgsOf<T> =
  T extends Invokable<(...args: infer Args) => unknown>
    ? Required<Args> extends [...unknown[], infer Named extends NamedArgsMarker]
      ? UnwrapNamedArgs<Named>
      : object
    : never;

/** The names in any of the objects that are not arguments of `T`. */
type Unknown<T, Given> = Given extends object
  ? Exclude<keyof Given & string, keyof ArgsOf<T>>
  : never;

type Knows<T, Given> = [Unknown<T, Given>] extends [never]
  ? unknown
  : Expected<`a component with the argument @${Unknown<T, Given>}`>;

/** The names that an object is sure to have. */
type Supplied<Given> = [Given] extends [object]
  ? { [Name in keyof Given]-?: Given extends Record<Name, unknown> ? Name : never }[keyof Given]
  : never;

type Bound<T, Names> = T extends Component
  ? [Names & NamedArgNames<T>] extends [never]
    ? T
    : WithBoundArgs<T, Names & NamedArgNames<T>>
  : null;

export type WithArguments = <T, Objects extends ((Partial<ArgsOf<T>> & object) | Nothing)[]>(
  target: T & Checked<Curries<T> & Knows<T, Objects[number]>>,
  ...objects: Objects
) => Bound<T, { [Index in keyof Objects]: Supplied<Objects[Index]> }[number]>;

export type CurriedComponent = DirectInvokable<
  <T, Given extends Partial<ArgsOf<T>>>(
    named: { component: T & Checked<Curries<T>> } & Given &
      NoInfer<Knows<T, Omit<Given, 'component'>>>,
  ) => ComponentReturn<{ default: [Bound<T, Exclude<Supplied<Given>, 'component'>>] }, ElementOf<T>>
>;
