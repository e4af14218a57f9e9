// A web stream that is moved stays in its thread, and is piped through a MessagePort to a new stream
// in the receiver. Node can transfer streams in the same way, but when the thread at one end goes,
// its other end waits for ever. Here the port's `close` event fails the stream.
import type { UnderlyingSource } from "node:stream/web"
import { MessageChannel, type MessagePort } from "node:worker_threads"
import { ActorError, summarize } from "../errors.ts"

type Signal =
  | { readonly type: "pull" | "close" }
  | { readonly type: "chunk" | "error"; readonly value: unknown }

export interface Halves {
  readonly readable?: ReadableStream
  readonly writable?: WritableStream
}

/** The receiver's end of each half of a moved stream. A TransformStream has both halves. */
interface Ports {
  readable?: MessagePort
  writable?: MessagePort
}

/** The halves of `value` if it is a web stream. It may come from another realm. */
export function halvesOf(value: object): Halves | undefined {
  const type: unknown = Reflect.get(value, Symbol.toStringTag)
  if (type === "ReadableStream") return { readable: value as ReadableStream }
  if (type === "WritableStream") return { writable: value as WritableStream }
  return type === "TransformStream" ? (value as TransformStream) : undefined
}

/**
 * Makes the ports to send in the place of a stream.
 * @param whenSent Takes what to do once the message has left. Until then the stream is untouched.
 */
export function portsFor(
  { readable, writable }: Halves,
  whenSent: (start: () => void) => void,
): Ports {
  const connect = (pipe: (port: MessagePort) => Promise<void>): MessagePort => {
    const { port1, port2 } = new MessageChannel()
    // A failed pipe has already cancelled its source or aborted its destination, with the error.
    whenSent(() => void pipe(port1).catch(() => port1.close()))
    return port2
  }
  return {
    ...(readable && { readable: connect((port) => readable.pipeTo(writableTo(port, false))) }),
    ...(writable && { writable: connect((port) => readableFrom(port, false).pipeTo(writable)) }),
  }
}

export function reviveStream(ports: Ports): object | undefined {
  const readable = ports.readable && readableFrom(ports.readable, true)
  const writable = ports.writable && writableTo(ports.writable, true)
  if (!readable || !writable) return readable ?? writable
  const halves = { readable: { value: readable }, writable: { value: writable } }
  return Object.defineProperties(new TransformStream(), halves)
}

/** @param holdsProcess Whether a pending read keeps the process alive. */
function readableFrom(port: MessagePort, holdsProcess: boolean): ReadableStream {
  const source: UnderlyingSource = {
    start(controller) {
      listen(port, (signal) => {
        port.unref()
        if (signal.type === "chunk") controller.enqueue(signal.value)
        else if (signal.type === "error") controller.error(signal.value)
        else controller.close()
      })
    },
    pull() {
      if (holdsProcess) port.ref()
      port.postMessage({ type: "pull" })
    },
    cancel: (reason) => finish(port, { type: "error", value: reason }),
  }
  return new ReadableStream(source, { highWaterMark: 0 })
}

/** @param holdsProcess Whether a write that waits for the reader keeps the process alive. */
function writableTo(port: MessagePort, holdsProcess: boolean): WritableStream {
  let mayWrite = true
  let failure: { readonly value: unknown } | undefined
  let wake = (): void => {}
  return new WritableStream({
    start(controller) {
      listen(port, (signal) => {
        port.unref()
        mayWrite = true
        if (signal.type === "error") controller.error((failure = signal).value)
        wake()
      })
    },
    async write(value) {
      if (!mayWrite && holdsProcess) port.ref()
      if (!mayWrite) await new Promise<void>((resolve) => (wake = resolve))
      if (failure) throw failure.value
      mayWrite = false
      try {
        port.postMessage({ type: "chunk", value })
      } catch (cannotClone) {
        finish(port, { type: "error", value: cannotClone })
        throw cannotClone
      }
    },
    close: () => finish(port, { type: "close" }),
    abort: (reason) => finish(port, { type: "error", value: reason }),
  })
}

/** Calls `onSignal` until the stream ends. A port that closes before then counts as an error. */
function listen(port: MessagePort, onSignal: (signal: Signal) => void): void {
  const receive = (signal: Signal): void => {
    if (signal.type === "close" || signal.type === "error") finish(port)
    onSignal(signal)
  }
  port.on("message", receive)
  port.on("messageerror", (value) => receive({ type: "error", value }))
  port.on("close", () => receive({ type: "error", value: otherEndGone() }))
  port.unref()
}

function finish(port: MessagePort, last?: Signal): void {
  try {
    if (last) port.postMessage(last)
  } catch {
    port.postMessage({ type: "error", value: summarize(Reflect.get(last as Signal, "value")) })
  }
  port.removeAllListeners().close()
}

function otherEndGone(): ActorError {
  return new ActorError(
    "ERR_ACTOR_LOST",
    "The thread at the other end of this moved stream ended before the stream did. Keep both " +
      "actors running until the stream has closed.",
  )
}
