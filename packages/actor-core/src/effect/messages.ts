import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Actor, RemoteError } from "../actor/actor.ts"
import type { ClosedError, PortFullError } from "../errors.ts"
import type { Port, SendOptions } from "../port/port.ts"
import type { Receiver } from "../port/receiver.ts"
import type { Selectable } from "../port/select.ts"
import { selectWith } from "./core.ts"
import {
  attempt,
  expecting,
  type FailureOfActor,
  type GeneralError,
  type Limit,
  type SuccessOf,
  type TimedOut,
  waitFor,
} from "./failure.ts"

const whenSending = expecting("ClosedError", "PortFullError", "TimeoutError")
const whenWaiting = expecting("ClosedError", "RemoteError", "TimeoutError")

/** Sends to a port, or to an actor's default port. It never waits. */
export function send<Message>(
  target: Port<Message> | Actor<unknown, Message>,
  message: NoInfer<Message>,
  options?: SendOptions,
): Effect.Effect<void, ClosedError | PortFullError | GeneralError> {
  return attempt(whenSending, () => void target.send(message, options))
}

/** Waits for room in the port, and sends. Interrupted before there is room, it sends nothing. */
export function sendWhenReady<Message, Options extends SendOptions & Limit = {}>(
  port: Port<Message>,
  message: NoInfer<Message>,
  options?: Options,
): Effect.Effect<void, ClosedError | GeneralError | TimedOut<Options>> {
  return waitFor<void>(whenSending, (succeed, signal) =>
    port.sendWhenReady(message, { ...options, signal }).then(() => succeed()),
  )
}

/** The next message of a port that you own, or of `self`. An interrupted wait has taken nothing. */
export function receive<Message, Options extends Limit = {}>(
  port: Receiver<Message>,
  options?: Options,
): Effect.Effect<Message, ClosedError | GeneralError | TimedOut<Options>> {
  return waitFor(whenWaiting, (succeed, signal) =>
    selectWith([port], ({ value }) => succeed(value as Message), { ...options, signal }),
  )
}

/**
 * A port's messages, until it is closed and drained. They are taken one at a time, so a stream that
 * stops early leaves the rest in the port.
 */
export function stream<Message>(port: Receiver<Message>): Stream.Stream<Message, GeneralError> {
  return Stream.fromEffectRepeat(Effect.catchTag(receive(port), "ClosedError", () => Cause.done()))
}

/** Waits for an actor to end. It fails with the body's typed failure, or else with `RemoteError`. */
export function join<Handle extends Actor, Options extends Limit = {}>(
  actor: Handle,
  options?: Options,
): Effect.Effect<Handle, FailureOfActor<Handle> | RemoteError | GeneralError | TimedOut<Options>> {
  return waitFor(whenWaiting, (succeed, signal) => actor.join({ ...options, signal }).then(succeed))
}

/** Waits for the body's result, and fails as {@link join} does. */
export function value<Handle extends Actor, Options extends Limit = {}>(
  actor: Handle,
  options?: Options,
): Effect.Effect<
  Given<Handle>,
  FailureOfActor<Handle> | RemoteError | GeneralError | TimedOut<Options>
> {
  return waitFor(whenWaiting, (succeed, signal) =>
    actor.value({ ...options, signal }).then((result) => succeed(result as Given<Handle>)),
  )
}

/** The first of `sources` that is ready, from the left. An interrupted wait has taken nothing. */
export function select<const Sources extends readonly Selectable[], Options extends Limit = {}>(
  sources: Sources,
  options?: Options,
): Effect.Effect<
  Chosen<Sources[number]>,
  Unready<Sources[number]> | GeneralError | TimedOut<Options>
> {
  return waitFor(whenWaiting, (succeed, signal) =>
    selectWith(sources, (chosen) => succeed(chosen as never), { ...options, signal }),
  )
}

type Given<Source> =
  Source extends Actor<infer Value>
    ? SuccessOf<Value>
    : Source extends Selectable<infer Message>
      ? Message
      : never

type Chosen<Source> = Source extends unknown ? { source: Source; value: Given<Source> } : never

type Unready<Source> = Source extends Actor ? FailureOfActor<Source> | RemoteError : ClosedError
