/** The names of the members of `Instance` that are methods. */
export type MethodName<Instance> = {
  [Key in keyof Instance]: Instance[Key] extends (...args: never) => unknown ? Key : never
}[Exclude<keyof Instance, symbol | number | "then">]

/** Stands for an entity, wherever it is. It has the entity's methods, and each returns a promise. */
export type EntityStub<Instance> = {
  readonly [Key in MethodName<Instance>]: Instance[Key] extends (
    ...args: infer Args
  ) => infer Result
    ? // An async method keeps its own type, and with it its generics and overloads.
      [Result, 0 extends 1 & Result ? "any" : "typed"] extends [Promise<unknown>, "typed"]
      ? [Result] extends [never]
        ? (...args: Args) => Promise<never>
        : Instance[Key]
      : (...args: Args) => Promise<Awaited<Result>>
    : never
}
