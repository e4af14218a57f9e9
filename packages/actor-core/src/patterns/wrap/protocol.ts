// What a caller and a wrapper say to each other. Messages are flat arrays, since every key and
// every nested object would be paid for on each call.
import type { Actor } from "../../actor/actor.ts"
import { ClosedError } from "../../errors.ts"
import type { Port } from "../../port/port.ts"
import { Undeliverable } from "../../transport/codec/decoder.ts"
import { copyLocally } from "../../transport/link.ts"

export const Ask = { hello: 0, call: 1, read: 2, step: 3, answer: 4, stop: 5 } as const
export const Tell = { value: 0, failure: 1, stream: 2, callback: 3, farewell: 4 } as const

export type Step = "next" | "return" | "throw"

/** In place of `within`, for a request that comes from no callback. Ids start above it. */
export const TOP_LEVEL = 0

/** `within` is the call whose callback makes this request, which then need not wait for that call. */
type Head<Kind> = [kind: Kind, caller: number, id: number, within: number]

/** `callbacks` lists the positions of the arguments that stay in the caller. */
export type Call = [
  ...Head<typeof Ask.call>,
  name: string,
  callbacks: number[] | undefined,
  ...args: unknown[],
]
export const CALL_ARGS_START = 6

/** The requests that wait their turn and get a reply. */
export type Job =
  | Call
  | [...Head<typeof Ask.read>, name: string]
  | [...Head<typeof Ask.step>, stream: number, step: Step, value: unknown]

export type Request =
  | Job
  | [kind: typeof Ask.hello, caller: number, replies: Port<Reply>, actor: Actor]
  | [kind: typeof Ask.answer, caller: number, question: number, failed: boolean, value: unknown]
  | [kind: typeof Ask.stop]

export type Reply =
  | [kind: typeof Tell.value | typeof Tell.failure, id: number, value: unknown]
  /** The call `id` goes on as a stream, which the caller pulls one step at a time. */
  | [kind: typeof Tell.stream, id: number]
  | [kind: typeof Tell.callback, id: number, position: number, question: number, args: unknown[]]
  /** A local wrapper has stopped. Any other says so by ending its actor. */
  | [kind: typeof Tell.farewell]

const MOVE = { move: true }

/** Says whether the message left. A closed port is no error, since its owner's end is noticed anyway. */
export function post<Message>(port: Port<Message>, message: Message, move = false): boolean {
  try {
    port.send(message, move ? MOVE : undefined)
    return true
  } catch (failure) {
    if (failure instanceof ClosedError) return false
    throw failure
  }
}

/** Restates a refusal with its path from `value`, because users know nothing of the message. */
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

/** Passes on whatever part of a message arrived, with the reason if that is not all of it. */
export function listenTo<Message>(
  port: Port<Message>,
  onMessage: (message: Message, loss?: Undeliverable) => void,
): void {
  port.listen((message) => {
    if (!(message instanceof Undeliverable)) onMessage(message)
    else if (message.partial) onMessage(message.partial as Message, message)
    else throw message.error
  })
}
