// The Glint signatures of the seven exports. Glint's private types are imported here and nowhere
// else. test-app/type-tests has a case for each workaround below.
//
// Export only what index.ts exports. A library's declarations can inline a type that is not
// exported, but fail with TS2742 on an exported type that has no public import path.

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

import type { MergeFunction } from './basics/values.ts';

export type { MergeFunction };

/** What may stand for an object or a handler, so that `(if condition value)` can be passed. */
type Nothing = null | undefined | false;

/** What may stand for a target or a modifier, so that `(and count modifier)` can be passed too. */
type Falsy = Nothing | 0 | 0n | '';

type Handler = (event: never) => unknown;

/** No real value has this type. It is there to put `Rule` into the compiler's error message. */
interface Expected<Rule> {
  expected: Rule;
}

/** If the app has no Glint, every type imported above is `any`, and most checks have to be off. */
type IfGlint<With, Without = unknown> = unknown extends NamedArgsMarker ? Without : With;

// Targets

/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches every signature */
type Component<El = any> = Invokable<(...args: any) => ComponentReturn<any, El>>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Any component whose `Element` is `El`, whatever its arguments and blocks. It is a constraint for
 * your own generics, as in `T extends Target<HTMLElement>`.
 */
export type Target<El extends Element> = Component<El>;

// The signatures say `target: T & AnyTarget`. With `T extends AnyTarget`, TypeScript would erase the type
// parameters of a generic component.
type AnyTarget = IfGlint<NoInfer<Component | Falsy | Expected<'a component'>>>;

type TargetWithElement = IfGlint<
  NoInfer<Component<Element> | Falsy | Expected<'a component whose signature has an Element'>>
>;

type ElementOf<T> = T extends Component<infer El> ? El : never;

/**
 * The target's own type, or `null` if the target is missing. For a generic target, TypeScript
 * replaces `T` with its constraint but leaves `Same` alone, so `styled<T>(target: T): T` compiles.
 */
type Result<T, Same = T> = T extends Falsy ? null : NonNullable<Exclude<Same, Falsy>>;

// Attributes

// Each version of Glint has a different name for an element's attributes, so they are read from the
// function that checks attributes in templates. `apply` has two overloads: our fallback, and then
// Glint's. `typeof apply<El>` drops any that is not generic, and `Parameters` reads the last one
// left. Glint 1.5's is not generic, so there the fallback is used, which accepts any name.
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `typeof apply<El>` needs a value
declare const apply: (<El>(element: El, attributes: Record<string, AttrValue | Handler>) => void) &
  typeof applyAttributes;

type GlintAttributes<El> = Parameters<typeof apply<El & Element>>[1];

/** Adds what Glint's list lacks: a function for `onclick` and the like, and newer ARIA names. */
type Widened<A> = {
  [Name in keyof A]: A[Name] | (Name extends `on${string}` ? Handler : never);
} & { [name: `aria-${string}`]: AttrValue };

type MergeRules<A> = { [Name in keyof A]?: true | MergeFunction | Nothing } & {
  [name: `on${string}`]: never;
};

// `infer` removes the `NoInfer` around Glint's type. With it, an element that is a button or a link
// would have only the attributes that both have.
type ElementInputs<El> = {
  attributes: GlintAttributes<El> extends infer A ? (Widened<A> & object) | Nothing : never;
  rules: GlintAttributes<El> extends infer A ? (MergeRules<Widened<A>> & object) | Nothing : never;
};

/**
 * For a known element, this is just `ElementInputs<El>`. The second branch is for a generic target.
 * There TypeScript cannot choose a branch, so `ForElement<El>['attributes']` allows what either
 * allows, and it evaluates the distributive one with the constraint of `El` in place of `El`.
 */
type ForElement<El> = [El] extends [unknown]
  ? ElementInputs<El>
  : El extends unknown
    ? ElementInputs<El>
    : never;

/** An object of attributes for the component `T`, as in `AttributesOf<typeof Button>`. */
export type AttributesOf<T> = ForElement<ElementOf<T>>['attributes'] & object;

/** The type of `withAttributes` and of `withLockedAttributes`. */
export type WithAttributes = <T>(
  target: T & TargetWithElement,
  ...attributes: NoInfer<ForElement<ElementOf<T>>['attributes']>[]
) => Result<T>;

/** The type of `withMerging`. */
export type WithMerging = <T>(
  target: T & TargetWithElement,
  ...rules: NoInfer<ForElement<ElementOf<T>>['rules']>[]
) => Result<T>;

// Modifiers

type Modifier<El, Args extends unknown[] = []> =
  | Invokable<(element: El, ...args: Args) => ModifierReturn>
  | DirectInvokable<(element: El, ...args: Args) => ModifierReturn>;

/**
 * A modifier that accepts `El` and needs no more arguments. Up to 1.7.8, Glint mistakes the string
 * in `(modifier m "a")` for named arguments, so `Given` may seem to need a string's methods too.
 */
type ReadyModifier<Given, El> =
  Given extends Invokable<
    (element: never, named: infer Named extends NamedArgsMarker) => ModifierReturn
  >
    ? Modifier<El, 'valueOf' extends keyof Named ? [Named] : []>
    : Modifier<El>;

/** The type that the input `Given` must have. In an array, TypeScript widens `false` to `boolean`. */
type ModifierInput<Given, El> = IfGlint<
  Given extends readonly (infer Item)[]
    ? readonly (ReadyModifier<Item, El> | Falsy | true)[]
    : ReadyModifier<Given, El> | Falsy
>;

/** An input of this shape is checked as a modifier or an array of them, and never as handlers. */
type ModifierShaped =
  CallableFunction | NewableFunction | readonly unknown[] | IfGlint<DirectInvokable, never>;

/** The inputs that may have been written as a `(hash)`. */
type Hashes<Given> = unknown extends Given
  ? never
  : Given extends ModifierShaped | IfGlint<NamedArgsMarker, never>
    ? never
    : Given & object;

/**
 * Glint does not display an error that lies on a `(hash)`. So if one is passed, the target is made
 * to fail.
 */
type NoHash<Given> = [Hashes<Given>] extends [never]
  ? unknown
  : Expected<'modifiers, and no object'>;

// TypeScript looks at the rest parameter twice. While it infers, `Modifiers` is `never`, and
// anything is accepted. Then each input is checked, so that an error is reported on the wrong one.
// To expect a modifier in the first pass would make `(modifier m "a")` fail with TS2589.
/** The type of `withModifiers`. */
export type WithModifiers = <T, Modifiers extends unknown[] = never>(
  target: T & TargetWithElement & NoInfer<IfGlint<NoHash<Modifiers[number]>>>,
  ...modifiers: [Modifiers] extends [never]
    ? Modifiers | unknown[]
    : { [Index in keyof Modifiers]: ModifierInput<Modifiers[Index], ElementOf<T>> }
) => Result<T>;

// Listeners

type KnownListeners<El> = {
  [Name in keyof HTMLElementEventMap]?:
    ((event: HTMLElementEventMap[Name] & { currentTarget: El }) => unknown) | Nothing;
};

/** A method's parameter is bivariant, so this accepts a handler for any subclass of `Event`. */
type CustomListener = { listener(event: Event): unknown }['listener'];

/** An object of event handlers for the component `T`, as in `ListenersOf<typeof Button>`. */
export type ListenersOf<T> =
  | (KnownListeners<ElementOf<T>> & { [name: string]: CustomListener | Nothing })
  // An interface never matches an index signature, so its custom events have to go unchecked.
  // Named arguments, which Glint marks with `NamedArgs`, are kept from passing this way too.
  | (KnownListeners<ElementOf<T>> & { [NamedArgs]?: never });

/**
 * If an object has a standard DOM event, then its custom events may have any function as a handler.
 * That is already so for an object in a variable, and this allows it for an object literal too.
 */
type MixedListeners<Given, T> = [keyof Given & keyof HTMLElementEventMap] extends [never]
  ? never
  : Given extends Record<string, Handler | Nothing>
    ? KnownListeners<ElementOf<T>> & Omit<Given, keyof HTMLElementEventMap>
    : never;

/** The keys, such as `my-event`, that Glint puts in quotes. It displays no error that lies on one. */
type QuotedKeys<Given> = Given extends unknown
  ? Extract<keyof Given, `${string}${'-' | ':' | '.'}${string}`>
  : never;

/** The type that the input `Given` must have. */
type ListenersInput<Given, T> = Given extends ModifierShaped
  ? ModifierInput<Given, ElementOf<T>>
  : Given extends IfGlint<NamedArgsMarker, never>
    ? [QuotedKeys<Given>] extends [never]
      ? ListenersOf<T>
      : NoInfer<ListenersOf<T>> // Moves an error from the key to the named arguments as a whole.
    : ListenersOf<T> | MixedListeners<Given, T> | Falsy;

/** Lets an input whose type is a type parameter be checked by its constraint, as in `ForElement`. */
type ForInput<Given, T> = Given extends unknown ? { listeners: ListenersInput<Given, T> } : never;

/** What the inputs are taken to be until they are inferred. It types an inline handler's event. */
type UncheckedInputs<T> = (ListenersOf<T> | ModifierShaped | Falsy)[];

/**
 * The inputs of the second overload. Mostly that takes none, so TypeScript passes over it and
 * reports the first overload's error, which is on the wrong input. There are two exceptions:
 *
 * - It accepts `...handlers` whose type is a type parameter, which the first cannot check.
 * - It fails for a `(hash)` with a quoted key. When two overloads fail, the error is on the whole
 *   call, where Glint displays it.
 */
type SecondTry<Inputs extends unknown[], T> = Inputs extends unknown
  ? {
      inputs: number extends Inputs['length']
        ? (ListenersOf<T> | Falsy)[]
        : [QuotedKeys<Hashes<Inputs[number]>>] extends [never]
          ? []
          : { [Index in keyof Inputs]: never };
    }
  : never;

/** The type of `withListeners`. */
export interface WithListeners {
  // As in `WithModifiers`, the first branch infers the inputs, and the second checks each one.
  <T, Inputs extends (ListenersOf<T> | object | Falsy)[] = UncheckedInputs<T>>(
    target: T & TargetWithElement,
    ...inputs: (ModifierShaped | Falsy)[] extends Inputs
      ? Inputs
      : { [Index in keyof Inputs]: ForInput<Inputs[Index], T>['listeners'] }
  ): Result<T>;

  <T, Inputs extends unknown[] = (ListenersOf<T> | Falsy)[]>(
    target: T & TargetWithElement,
    ...inputs: [Inputs] extends [never] ? Inputs : SecondTry<Inputs, T>['inputs']
  ): Result<T>;
}

// Arguments

type ArgsOf<T> =
  T extends Invokable<(...args: infer Args) => unknown>
    ? Required<Args> extends [...unknown[], infer Named extends NamedArgsMarker]
      ? UnwrapNamedArgs<Named>
      : object
    : never;

/** The names of a component's arguments, which may be a union such as `{ href } | { route }`. */
type NamesIn<Args> = Args extends unknown ? keyof Args : never;

type ValueIn<Args, Name> = Args extends unknown ? Args[Name & keyof Args] : never;

/** If `T` is a union of components, only the names that all of them have. */
type ArgNames<T> = keyof (T extends object ? Record<NamesIn<ArgsOf<T>>, true> : never);

/** The keys of `Given` that are not arguments of `T`. */
type UnknownNames<T, Given> = Given extends object
  ? Exclude<keyof Given & string, ArgNames<T>>
  : never;

type ArgumentInputs<T, Given> = {
  // With a union, `Partial` alone would let `{ href: 1 }` pass for `{ route?: string }`.
  args: Partial<ArgsOf<T>> & { [Name in NamesIn<ArgsOf<T>>]?: ValueIn<ArgsOf<T>, Name> } & object;
  /** Required of the target. No value has this type if `Given` has a key that is no argument. */
  namesCheck: [UnknownNames<T, Given>] extends [never]
    ? unknown
    : Expected<`a component with the argument @${UnknownNames<T, Given>}`>;
};

/** This is `ArgumentInputs`, made to work for a generic target in the way that `ForElement` is. */
type ForTarget<T, Given = never> = [T] extends [unknown]
  ? ArgumentInputs<T, Given>
  : T extends object
    ? ArgumentInputs<T, Given>
    : never;

/** The keys of `Given` that are not optional. There are none if the object itself may be missing. */
type Supplied<Given> = [Given] extends [object]
  ? { [Name in keyof Given]-?: Given extends Record<Name, unknown> ? Name : never }[keyof Given]
  : never;

type SignatureOf<T> = T extends Invokable<infer Signature> ? Signature : never;

// Spelling out the parameters makes TypeScript compare two results by their shape, and not by `T`.
type BoundSignature<T, Names> = (
  ...args: Parameters<
    SignatureOf<T extends Component ? WithBoundArgs<T, Names & NamedArgNames<T>> : never>
  >
) => ReturnType<SignatureOf<T>>;

/**
 * The result of `withArguments`: the same as `WithBoundArgs<T, Names>`. An interface keeps its name
 * in a library's declarations, where an alias would be expanded into types that have no import path.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- see above
export interface BoundComponent<T, Names> extends Invokable<BoundSignature<T, Names>> {}

/** The names that a caller has to pass, in at least one member of a union. */
type RequiredIn<Args> = Args extends unknown ? Supplied<Args> : never;

/** Unlike a test of assignability, this tells `any` from other types. */
type IsSame<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * A class's `prototype` has `any` for each type parameter, and its instance has their constraints.
 * So the two differ in just the arguments that depend on one.
 */
type ClassWith<Loose, Strict> = { prototype: { args: Loose } } & (abstract new (...args: never) => {
  args: Strict;
});

/**
 * True for `Select<City>`, which is no longer generic although its `prototype` still has `any`.
 * Inferring a constructor erases its type parameters, so the copy fits `T` only if it had none.
 *
 * A static member may hold this very result, so the copy has none. For a class that has some, the
 * answer is always false.
 */
type IsInstantiated<T> = T extends abstract new (...args: infer Args) => infer Instance
  ? { prototype: never } & (new (...args: Args) => Instance) extends T
    ? true
    : false
  : false;

/** True for each of `Names` whose type depends on a type parameter. */
type Depends<Loose, Strict, Names> = Names extends unknown
  ? IsSame<ValueIn<Loose, Names>, ValueIn<Strict, Names>> extends true
    ? never
    : true
  : never;

/** True for a generic class, unless one of `Names` may settle a parameter, as `multiple=true` can. */
type StaysGeneric<T, Names> =
  T extends ClassWith<infer Loose, infer Strict>
    ? IsSame<Loose, Strict> extends true
      ? false
      : [IsInstantiated<T>, Depends<Loose, Strict, Names>] extends [false, never]
        ? true
        : false
    : false;

/**
 * True if the result can have the target's own type, which a required argument rules out. That is
 * asked first, because `StaysGeneric` may look into the class whose member holds the result.
 */
type KeepsType<T, Names> = [Names & RequiredIn<ArgsOf<T>>] extends [never]
  ? StaysGeneric<T, Names>
  : false;

/**
 * `T` with the arguments `Names` made optional. `Possible` also has those that may be missing.
 * Glint's `WithBoundArgs` erases type parameters, so it is used only if there is a name to bind. The
 * usual test, `[Names] extends [never]`, would take both branches for a generic target. Glint cannot
 * invoke a union of classes, so a union keeps no type.
 *
 * It is exported because, inlined into a library's declarations, it overflows the compiler's stack.
 */
export type ArgumentsResult<T, Names, Possible = Names, Whole = T> = T extends Component
  ? true extends (Names extends NamedArgNames<T> ? true : never)
    ? // In an object, the test is decided even for `Select<V>`, whose `V` is not known yet.
      { keeps: KeepsType<T, Possible> } extends { keeps: true }
      ? [Exclude<Whole, Falsy>] extends [T]
        ? T
        : BoundComponent<T, Names>
      : BoundComponent<T, Names>
    : T
  : null;

// Here and in `CurriedComponent`, `const` keeps `size="sm"` from being widened to a `string`.
/** The type of `withArguments`. */
export type WithArguments = <T, const Objects extends (ForTarget<T>['args'] | Nothing)[]>(
  target: T & AnyTarget & NoInfer<IfGlint<ForTarget<T, Objects[number]>['namesCheck']>>,
  ...objects: Objects
) => ArgumentsResult<
  T,
  { [Index in keyof Objects]: Supplied<Objects[Index]> }[number],
  NamesIn<Objects[number] & object> & string
>;

/** `keyof Given` is known even for a generic target, so with no arguments that stays a `T`. */
type CurriedResult<T, Given> = [Exclude<keyof Given & string, 'component'>] extends [never]
  ? Result<T>
  : ArgumentsResult<T, Exclude<Supplied<Given>, 'component'>>;

/** The type of `Curried`. */
export type CurriedComponent = DirectInvokable<
  <T, const Given extends ForTarget<T>['args']>(
    named: { component: T & AnyTarget } & Given &
      NoInfer<ForTarget<T, Omit<Given, 'component'>>['namesCheck']>,
  ) => ComponentReturn<{ default: [CurriedResult<T, Given>] }, ElementOf<T>>
>;
