// The messages between a client (an actor that calls a stub) and the server that has the object.
import type { Actor } from "../../actor/actor.ts"
import type { ContextSnapshot } from "../../context.ts"
import { ClosedError } from "../../errors.ts"
import type { Port } from "../../port/port.ts"
import { Undeliverable } from "../../transport/codec/decoder.ts"
import { copyLocally } from "../../transport/link.ts"
import type { Probe } from "./activity.ts"

export type Step = "next" | "return" | "throw"

/** The `parentId` of a request that no callback made. Request ids start above it. */
export const NO_PARENT = 0

export interface JobHeader {
  readonly clientId: number
  readonly id: number
  /** The call whose callback made this request. The request need not wait for that call to end. */
  readonly parentId: number
  /** The caller's context variables, which the job runs with. */
  readonly context: ContextSnapshot | undefined
}

export interface CallRequest extends JobHeader {
  readonly kind: "call"
  readonly name: string
  readonly args: unknown[]
  /** The positions in `args` of the functions that stayed with the client. */
  readonly callbacks: readonly number[] | undefined
}

export interface ReadRequest extends JobHeader {
  readonly kind: "read"
  /** For `await stub.a.b`, this is `["a", "b"]`. */
  readonly path: readonly string[]
}

export interface StepRequest extends JobHeader {
  readonly kind: "step"
  /** The id of the call that returned the generator. */
  readonly streamId: number
  readonly step: Step
  readonly value: unknown
}

/** The requests that run on the object, and so wait for their turn. */
export type JobRequest = CallRequest | ReadRequest | StepRequest

/** Asks the client to run the callback at `position` in the call `callId`. */
export interface CallbackRequest {
  readonly kind: "callback"
  readonly id: number
  readonly callId: number
  readonly position: number
  readonly args: unknown[]
}

/** Asks whether the sender's earlier request `targetId` is blocked. See deadlock.ts. */
export interface ProbeRequest {
  readonly kind: "probe"
  readonly id: number
  readonly targetId: number
  readonly probe: Probe
}

/** The outcome of the other side's request `id`. */
export interface Response {
  readonly kind: "value" | "failure"
  readonly id: number
  readonly value: unknown
}

export type ClientMessage =
  | JobRequest
  | ((ProbeRequest | Response) & { readonly clientId: number })
  | {
      readonly kind: "connect"
      readonly clientId: number
      readonly replies: Port
      readonly actor: Actor
    }
  | { readonly kind: "stop" }

export type ServerMessage =
  | Response
  | CallbackRequest
  | ProbeRequest
  /** The call `id` returned a generator, which the client now advances with `step` requests. */
  | { readonly kind: "stream"; readonly id: number }
  /** A local wrapper has stopped. Any other wrapper shows that by ending its actor. */
  | { readonly kind: "stopped" }

/** How one direction's messages travel. The commonest one is a flat array, which is cheaper. */
interface Packing<Message> {
  pack(message: Message): unknown
  unpack(packed: unknown): Message
}

type PackedCall = [
  number,
  number,
  number,
  CallRequest["context"],
  string,
  CallRequest["callbacks"],
  ...unknown[],
]

export const fromClient: Packing<ClientMessage> = {
  pack(message) {
    if (message.kind !== "call") return message
    const { clientId, id, parentId, context, name, callbacks, args } = message
    return [clientId, id, parentId, context, name, callbacks, ...args] satisfies PackedCall
  },
  unpack(packed) {
    if (!Array.isArray(packed)) return packed as ClientMessage
    const [clientId, id, parentId, context, name, callbacks, ...args] = packed as PackedCall
    return { kind: "call", clientId, id, parentId, context, name, callbacks, args }
  },
}

export const fromServer: Packing<ServerMessage> = {
  pack: (message) => (message.kind === "value" ? [message.id, message.value] : message),
  unpack: (packed) =>
    Array.isArray(packed)
      ? { kind: "value", id: packed[0], value: packed[1] }
      : (packed as ServerMessage),
}

const MOVE = { move: true }

/** Returns false if the port is closed. That is no error, since its owner's end is noticed anyway. */
export function post<Message>(
  port: Port,
  packing: Packing<Message>,
  message: Message,
  move = false,
): boolean {
  try {
    port.send(packing.pack(message), move ? MOVE : undefined)
    return true
  } catch (failure) {
    if (failure instanceof ClosedError) return false
    throw failure
  }
}

/**
 * Passes each message to `onMessage`. If a value in it could not be decoded here, the rest of the
 * message still arrives, along with the error, so that the right request can be failed.
 */
export function listenTo<Message>(
  port: Port,
  packing: Packing<Message>,
  onMessage: (message: Message, loss?: Undeliverable) => void,
): void {
  port.listen((packed) => {
    if (!(packed instanceof Undeliverable)) onMessage(packing.unpack(packed))
    else if (packed.partial) onMessage(packing.unpack(packed.partial), packed)
    else throw packed.error
  })
}

/**
 * Rewrites the error of a message that could not be sent, so that its path starts at the user's
 * `value`, which is called `root`, and not at our message.
 */
export function restate(refusal: unknown, value: unknown, root: string, move: boolean): unknown {
  const admit = (): never => {
    throw refusal
  }
  try {
    return copyLocally(value, { root, move, admit })
  } catch (restated) {
    return restated
  }
}
