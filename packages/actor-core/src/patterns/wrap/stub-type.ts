import type { PortableForm, portable } from "../../sharing/portable.ts"

declare const wraps: unique symbol
declare const itself: unique symbol

/** Intersected with a class, this becomes part of its `this` type, and so tells that from others. */
interface Itself {
  readonly [itself]: true
}

/** The part of a stub's type that says what it stands for, and that it can be sent. */
export interface StubOf<T, Voided> {
  readonly [wraps]: { readonly object: T; readonly voided: Voided }
  [portable](): PortableForm
}

/**
 * Stands for a `T` in another actor. Methods return promises, generators can be used in
 * `for await`, and properties are awaited. `Voided` names the methods whose `result` is `"void"`.
 */
export type Stub<T, Voided = never> = StubOf<T, Voided> & {
  readonly [Key in keyof T as Exclude<Key, symbol | "then">]-?: Member<
    (T & Itself)[Key],
    Key extends Voided ? true : false,
    T,
    Voided
  >
}

/** A method that needs no change keeps its own type, and with it its generics and overloads. */
type Member<Own, IsVoided, T, Voided> = [Own] extends [(...args: infer Args) => infer Result]
  ? IsVoided extends true
    ? (...args: Passed<Args, T, Voided>) => Promise<void>
    : [IsPromise<Result>, Changed<Awaited<Result> | CallbackArgument<Args[number]>>] extends [
          true,
          never,
        ]
      ? Own
      : (...args: Passed<Args, T, Voided>) => Returned<Awaited<Result>, T, Voided>
  : Promise<Outward<Awaited<Own>, T, Voided>>

type IsAny<Value> = 0 extends 1 & Value ? true : false
type IsPromise<Value> =
  IsAny<Value> extends true
    ? false
    : [Value] extends [never]
      ? false
      : Value extends Promise<unknown>
        ? true
        : false
type Streamed<Item> = AsyncIterable<Item> | Generator<Item, unknown, never>
type Changed<Value> = IsAny<Value> extends true ? never : Extract<Value, Itself | Streamed<unknown>>
type CallbackArgument<Arg> = Arg extends (...args: infer Args) => unknown ? Args[number] : never

type Outward<Value, T, Voided> =
  IsAny<Value> extends true ? Value : Value extends Itself ? Stub<T, Voided> : Value

type Returned<Value, T, Voided> =
  IsAny<Value> extends true
    ? Promise<Value>
    : [Value] extends [Itself | { [portable]: unknown }]
      ? Promise<Outward<Value, T, Voided>>
      : [Value] extends [Streamed<infer Item>]
        ? AsyncIterable<Outward<Item, T, Voided>>
        : Promise<Outward<Value, T, Voided>>

type Passed<Args, T, Voided> = { [Index in keyof Args]: Callback<Args[Index], T, Voided> }

type Callback<Arg, T, Voided> = [Extract<CallbackArgument<Arg>, Itself>] extends [never]
  ? Arg
  : Arg extends (...args: infer Args) => infer Result
    ? (...args: { [Index in keyof Args]: Outward<Args[Index], T, Voided> }) => Result
    : Arg
