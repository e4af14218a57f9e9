import { structuredClone } from "../platform.ts"
import type { Attachments } from "./codec/attachments.ts"
import { Decoder } from "./codec/decoder.ts"
import type { Encoder } from "./codec/encoder.ts"
import { returnEncoder, takeEncoder } from "./codec/encoder-pool.ts"
import { explain, transferFailed } from "./codec/refusal.ts"
import { ownInbox } from "./inbox.ts"
import { codes, type Kind, kinds, type LinkKind, type Payloads } from "./protocol.ts"

/** What a sender may add to a message. */
export interface PostOptions {
  readonly move?: boolean
  /** What errors call the payload. Default: `message`. */
  readonly root?: string
  /** Runs when the payload is known to be sendable. It may throw, and then nothing is sent. */
  admit?(): void
  /** Runs if the message is refused after it was admitted. */
  withdraw?(): void
}

/** The way to one thread. Messages on it arrive in the order they were posted. */
export interface Link {
  /** The address of the thread's inbox. */
  readonly id: number
  readonly isLocal: boolean
  /** Whether the thread has stopped. Its last messages may still be unread. */
  readonly isGone: boolean
  /**
   * Never blocks. Gives false if the thread is gone.
   * @throws ActorError with the path of a part that cannot cross.
   */
  post<K extends Kind>(
    kind: K,
    target: number,
    payload: Payloads[K],
    options?: PostOptions,
  ): boolean
  /** Gives this thread and `other` a link of their own, so that they need no go-between. */
  introduce(other: Link): void
}

/**
 * Acts on one kind of message. It runs while the inbox is being read, so it leaves users' code for
 * later. A payload that holds users' values may be an `Undeliverable`.
 */
export type Handler<K extends Kind> = (payload: Payloads[K], target: number, from: Link) => void

/** What the layers above the transport do with what arrives. */
export interface DispatchTable {
  readonly messages: { readonly [K in Exclude<Kind, LinkKind>]: Handler<K> }
  /** Runs once a thread has gone and everything that it sent has been acted on. */
  threadEnded(link: Link, cleanly: boolean): void
}

let table: DispatchTable
/** The table's handlers, by the code that their kind has on the wire. */
let handlers: ReadonlyArray<Handler<Kind> | undefined> = []

/** Called once, before the inbox is first read. */
export function setDispatchTable(given: DispatchTable): void {
  table = given
  handlers = kinds.map((kind) => Reflect.get(given.messages, kind))
}

export function dispatch(code: number, payload: unknown, target: number, from: Link): void {
  handlers[code]?.(payload, target, from)
}

export function dispatchThreadEnd(link: Link, cleanly: boolean): void {
  table.threadEnded(link, cleanly)
}

/** A copy of `value` in this thread, made as a message's is. Handles and constants are not copied. */
export function copyLocally<T>(value: T, options: PostOptions = {}): T {
  return encodeLocally(value, options, decodeLocally) as T
}

const localDecoder = new Decoder()

function decodeLocally({ out }: Encoder, constants: object[], extras: readonly unknown[]): unknown {
  return localDecoder.decode(out.bytes, 0, out.length, { pinned: (id) => constants[id] }, extras)
}

/** Encodes `value` for no other thread, and lets `use` make something of the result. */
export function encodeLocally<Result>(
  value: unknown,
  options: PostOptions,
  use: (encoder: Encoder, constants: object[], extras: readonly unknown[]) => Result,
): Result {
  const encoder = takeEncoder()
  const constants: object[] = []
  try {
    const recipient = { isLocal: true, constant: (each: object) => constants.push(each) - 1 }
    encoder.encode(value, recipient, options.move ? "move" : "copy", 0)
    options.admit?.()
    const { attachments } = encoder
    const result = use(encoder, constants, attachments ? takeExtras(attachments, options) : NONE)
    attachments?.giveUp()
    return result
  } catch (failure) {
    throw explain(failure, options.root)
  } finally {
    returnEncoder(encoder)
  }
}

const NONE: readonly never[] = []

/** The extras as a receiver would get them. Strings and private copies need no further copy. */
function takeExtras({ extras, transfers, copies }: Attachments, options: PostOptions): unknown[] {
  if (extras.filter((extra) => typeof extra !== "string").length === copies.length) return extras
  try {
    return structuredClone(extras, { transfer: [...transfers, ...copies] })
  } catch (cause) {
    options.withdraw?.()
    throw transferFailed(cause)
  }
}

/** This thread's link to itself. */
export const here: Link = {
  id: ownInbox.address,
  isLocal: true,
  isGone: false,
  post(kind, target, payload, options) {
    dispatch(codes[kind], copyLocally(payload, options), target, here)
    return true
  },
  introduce() {},
}
