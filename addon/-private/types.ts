// The public signatures. Glint's private types are imported here and nowhere else.

import type { AttrValue, WithBoundArgs } from '@glint/template';
import type { PartialAttributesForElement } from '@glint/template/-private/dsl/types';
import type {
  ComponentReturn,
  DirectInvokable,
  Invokable,
  ModifierReturn,
  NamedArgNames,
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

type ElementOf<T> = T extends Component<infer El> ? El : never;

// Targets are checked after inference, because a constraint on `T` would erase
// the type parameters of a generic component.
type Curries<T, El = unknown> = [T] extends [Component | null | undefined]
  ? [ElementOf<T>] extends [El]
    ? unknown
    : Expected<'a component whose signature has an Element'>
  : Expected<'a component'>;

type Attributes<T> = PartialAttributesForElement<ElementOf<T> & Element>;

type Handler = (event: never) => unknown;

/** Glint knows handlers only as strings, and only the ARIA names of its day. */
type Widened<A> = {
  [Name in keyof A]: A[Name] | (Name extends `on${string}` ? Handler : never);
} & { [name: `aria-${string}`]: AttrValue };

export type WithAttributes = <T>(
  target: T & NoInfer<Curries<T, Element>>,
  ...attributes: NoInfer<(Widened<Attributes<T>> & object) | Nothing>[]
) => Result<T>;

type Modifier<El> =
  | Invokable<(element: El) => ModifierReturn>
  | DirectInvokable<(element: El) => ModifierReturn>
  | Nothing;

// The modifiers are inferred freely and checked afterwards, because a
// contextual type on `(modifier on …)` is too deep for the compiler (TS2589).
// In an array, inference widens `false` to `boolean`.
type Fits<Modifiers, El> = Modifiers extends (Modifier<El> | readonly (Modifier<El> | true)[])[]
  ? unknown
  : Expected<'modifiers that accept its Element and need no more arguments'>;

export type WithModifiers = <T, Modifiers extends unknown[]>(
  target: T & NoInfer<Curries<T, Element> & Fits<Modifiers, ElementOf<T>>>,
  ...modifiers: Modifiers
) => Result<T>;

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
  target: T & NoInfer<Curries<T> & Knows<T, Objects[number]>>,
  ...objects: Objects
) => Bound<T, { [Index in keyof Objects]: Supplied<Objects[Index]> }[number]>;

export type CurriedComponent = DirectInvokable<
  <T, Given extends Partial<ArgsOf<T>>>(
    named: { component: T & NoInfer<Curries<T>> } & Given &
      NoInfer<Knows<T, Omit<Given, 'component'>>>,
  ) => ComponentReturn<{ default: [Bound<T, Exclude<Supplied<Given>, 'component'>>] }, ElementOf<T>>
>;

export type WithListeners = <T>(
  target: T & NoInfer<Curries<T, Element>>,
  ...listeners: (Record<string, Handler | Nothing> | Nothing)[]
) => Result<T>;
