import type { MessagePort } from "node:worker_threads"
import type { ContextSnapshot } from "../context.ts"
import type { SharedName } from "../sharing/shared-modules.ts"

/**
 * Everything that one thread says to another. A message has a kind, the number of the thing it is
 * about (its target), and a payload. `object` stands for a handle, which this layer does not know.
 */
export interface Payloads {
  /** Keep this value as the constant `target`. */
  define: object
  /** The constant `target` will not be mentioned again. */
  forget: undefined
  /** Hold back my later messages until the module of this function is loaded. */
  load: SharedName
  /** I am ending, and none of my sends is half done. */
  exiting: undefined

  /** Put this in the port `target`. */
  deliver: unknown
  /** The room that I took in the port `target` will not be filled. */
  withdraw: undefined
  /** This port is yours, though its actor may not have reached you yet. */
  announce: object
  /** I gave the handle `target` to the thread with this id. */
  retain: number
  /** I have let go of the handle `target`, which I had received this many times. */
  release: number

  /** Host this actor. With a `publicHandle`, it stands in for that supervised actor. */
  open: { actor: object; main: object; publicHandle: object | undefined; isCounted: boolean }
  /** Run the body of the actor `target`. */
  start: {
    body: Function
    args: readonly unknown[]
    file: string
    context: ContextSnapshot | undefined
  }
  /** End the actor `target`, by force after `grace` ms. */
  kill: { reason: unknown; grace: number }
  /** Tell me when the actor `target` ends. */
  watch: undefined
  /** The actor `target` has ended. */
  ended: { status: "exited"; value: unknown } | { status: "aborted"; cause: unknown }
  /** Keep the outcome of the actor `target`, whose handle you have or will get: its spawner ends. */
  forwardOutcome: Payloads["ended"]
  /** Start or stop reporting this actor's end to this port, which is yours. */
  monitor: { actor: object; port: object; on: boolean }
  /** Whether I, your child thread, have anything that should keep the process alive. */
  holding: boolean
  /** I, your supervised child, took the message at this position in my mailbox. */
  taken: number

  /** Run these pool tasks, of which the first has the ticket `target`. See patterns/pool/protocol.ts. */
  tasks: object
  /** The pool task with the ticket `target` returned this. */
  taskValue: unknown
  /** The pool task with the ticket `target` threw this. */
  taskError: unknown
  /** Anything else that a pool tells one of its threads. */
  poolCommand: object
  /** Anything else that a thread tells its pool. */
  poolNotice: object
}

export type Kind = keyof Payloads

/** The kinds that the transport acts on itself. dispatch-table.ts has a handler for each other. */
export type LinkKind = "define" | "forget" | "load" | "exiting"

/** The byte that stands for each kind on the wire. */
export const codes: Readonly<Record<Kind, number>> = {
  deliver: 0,
  define: 1,
  forget: 2,
  load: 3,
  exiting: 4,
  withdraw: 5,
  announce: 6,
  retain: 7,
  release: 8,
  open: 9,
  start: 10,
  kill: 11,
  watch: 12,
  ended: 13,
  forwardOutcome: 14,
  monitor: 15,
  holding: 16,
  taken: 17,
  tasks: 18,
  taskValue: 19,
  taskError: 20,
  poolCommand: 21,
  poolNotice: 22,
}

/** Each kind, at the position of its code. */
export const kinds = (Object.keys(codes) as Kind[]).sort((a, b) => codes[a] - codes[b])

export const TARGET_SPLIT = 2 ** 30

/** Byte offsets in the header before each payload. */
export const Envelope = {
  /** Int32: the sender's id, which is the address of its inbox. */
  sender: 0,
  /** Int32: counts the sender's messages to this thread over both routes, and wraps around. */
  sequence: 4,
  /** Two Int32s: the remainder and the quotient of a division by {@link TARGET_SPLIT}. */
  target: 8,
  /** One byte. */
  kind: 16,
  size: 17,
} as const

/** Reads a header's Int32. Unlike Buffer's method it checks nothing, which shows on the hot path. */
export function int32At(bytes: Uint8Array, at: number): number {
  const low = (bytes[at] as number) | ((bytes[at + 1] as number) << 8)
  return low | ((bytes[at + 2] as number) << 16) | ((bytes[at + 3] as number) << 24)
}

/** Reads a header's target, which is a small integer to the engine whenever it can be. */
export function targetAt(bytes: Uint8Array, at: number): number {
  const high = int32At(bytes, at + 4)
  return high === 0 ? int32At(bytes, at) : high * TARGET_SPLIT + int32At(bytes, at)
}

/** A message that goes by `MessagePort`. */
export type PostedMessage = PostedFrame | ClonedMessage

/** Plain data that structured clone carries whole. See codec/cloneable.ts. */
export type ClonedMessage = readonly [
  sequence: number,
  code: number,
  target: number,
  payload: unknown,
]

export const isCloned = (message: PostedMessage): message is ClonedMessage =>
  typeof message[1] === "number"

/** An encoded message that is too large for the inbox, or has more than bytes. */
export type PostedFrame = readonly [
  sequence: number,
  /** A string holds one byte in each character. */
  bytes: Uint8Array | string,
  extras?: readonly unknown[] | undefined,
]

/**
 * Gives a thread its end of a `MessagePort` to a third. It has no place in the sequence.
 *
 * One end has to go first, and the introducer may stall or die before the other. So that end is
 * only read from until {@link CONFIRMATION} follows it.
 */
export interface Introduction {
  readonly peer: number
  readonly port: MessagePort
  /** Whether the third thread has been sent its end, so that what is posted here will reach it. */
  readonly isMutual: boolean
}

/** Says that the last introduction from this thread is now mutual. */
export const CONFIRMATION = "confirmed"
