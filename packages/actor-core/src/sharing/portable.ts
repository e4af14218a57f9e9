/**
 * The key of a method that says how to send an object: it arrives as `revive(state)`. Such an object
 * counts as shareable, so use this for handles and other things that need no freezing.
 */
export const portable: unique symbol = Symbol.for("@log-shout/actor-core/portable")

/** What a {@link portable} method returns. */
export interface PortableForm<State = never> {
  /** Runs in the receiver. It must be sendable: see `shareModule` and `fromSource`. */
  readonly revive: (state: State) => unknown
  /** Copied as any message is. */
  readonly state: unknown
  /**
   * Called with the receiving thread's link, once it is certain that the message will leave.
   * @internal
   */
  readonly depart?: (to: never) => void
}

export interface Portable {
  [portable](): PortableForm
}

export function isPortable(value: object): value is Portable {
  return typeof (value as Partial<Portable>)[portable] === "function"
}
