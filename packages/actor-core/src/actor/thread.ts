// A child thread, as its spawner sees it: its start, its end, and stopping it by force.
import { MessageChannel, type MessagePort, type Worker } from "node:worker_threads"
import { ActorError } from "../errors.ts"
import { clearTimeout, setTimeout, type Timer } from "../platform.ts"
import { textsForChild } from "../sharing/embedded.ts"
import { type Ancestry, INIT_KEY, type ThreadInit } from "../thread-init.ts"
import { connect } from "../transport/exchange.ts"
import { createInbox } from "../transport/inbox.ts"
import { here, type Link } from "../transport/link.ts"
import { claimSlot, ownSlot, recordExit, writeOff } from "../transport/memory/thread-table.ts"
import { catchUp, hold, listen, release } from "../transport/scheduler.ts"
import { warnOnce } from "../warnings.ts"
import { bytecodeMemory } from "./bootstrap.ts"
import { terminalSizes } from "./output.ts"
import { createWorker, type ThreadOptions } from "./worker.ts"

/** How long a thread may take to exit after `worker.terminate()`, before it is written off. */
export const WRITE_OFF_MS = 1000
/** That time is counted in steps, so that a blocked event loop here does not use it up. */
const WRITE_OFF_STEPS = 4

const threads = new Map<Link, Thread>()
let holding = 0
let onChange: (() => void) | undefined

/** This thread's child threads: how many there are, and whether any keeps the process alive. */
export const children = {
  get count(): number {
    return threads.size
  },
  get areHolding(): boolean {
    return holding > 0
  },
  watch(listener: () => void): void {
    onChange = listener
  },
}

export function exitedEarly(exitCode: number): ActorError {
  const message = `The actor's thread exited with code ${exitCode}. Return from the body instead.`
  return Object.assign(new ActorError("ERR_ACTOR_EXITED", message), { exitCode })
}

/** A child thread. It can be written to from the start, before its `Worker` exists. */
export class Thread {
  readonly slot = claimSlot(ownSlot)
  readonly link: Link
  /** Set by a supervisor: its child took the message at this position in its mailbox. */
  onMessageTaken: ((position: number) => void) | undefined
  readonly #goneListeners: Array<(cause: unknown) => void> = []
  readonly #port: MessagePort
  #worker: Worker | undefined
  #cause: { readonly value: unknown } | undefined
  #writeOffTimer: Timer | undefined
  /** Why the process must stay alive: the thread asked for it, or its pool has work on it. */
  readonly #reasons = new Set<"asked" | "busy">()

  constructor() {
    const { port1, port2 } = new MessageChannel()
    this.link = connect(createInbox(this.slot).address, port1)
    this.#port = port2
    threads.set(this.link, this)
    listen()
  }

  /** @throws ActorError if Node will not start a thread. */
  start(options: ThreadOptions, daemon: boolean, ancestry: Ancestry): void {
    const { slot, link } = this
    const init: ThreadInit = {
      slot: slot,
      inbox: link.id,
      parent: here.id,
      port: this.#port,
      daemon,
      ancestry,
      terminals: terminalSizes(),
      texts: textsForChild(),
      bytecode: bytecodeMemory(),
    }
    const worker = createWorker(options, {
      workerData: { actorCore: { [INIT_KEY]: init } },
      transferList: [this.#port],
    })
    this.#worker = worker
    worker.on("error", (value) => (this.#cause ??= { value }))
    worker.on("exit", (code) => this.discard(exitedEarly(code)))
    worker.unref()
    this.setHolding("asked", !daemon)
  }

  /** `listener` runs when the thread has exited or been written off, and its messages have been read. */
  whenGone(listener: (cause: unknown) => void): void {
    this.#goneListeners.push(listener)
  }

  /** Records that the thread has stopped, or will never start. */
  discard(cause: unknown): void {
    this.#cause ??= { value: cause }
    clearTimeout(this.#writeOffTimer)
    this.#port.close()
    recordExit(this.slot)
    // This reads the thread's last messages, after which the dispatch table calls `finish`.
    catchUp()
  }

  /** Stops the thread by force after `delay` ms. Returns a function that cancels that. */
  terminate(cause: unknown, delay: number): () => void {
    const stop = (): void => {
      // The actor may have ended in time, while this thread was too busy to read the message.
      catchUp()
      if (isCancelled) return
      this.#cause ??= { value: cause }
      void this.#worker?.terminate()
      if (!this.#writeOffTimer && !this.link.isGone) this.#awaitExit(WRITE_OFF_STEPS)
    }
    let isCancelled = false
    const timer = delay === Infinity ? undefined : setTimeout(stop, delay)
    return () => {
      isCancelled = true
      clearTimeout(timer)
    }
  }

  setHolding(reason: "asked" | "busy", isHolding: boolean): void {
    const before = this.#reasons.size > 0
    if (isHolding && threads.has(this.link)) this.#reasons.add(reason)
    else this.#reasons.delete(reason)
    if (before === this.#reasons.size > 0) return
    holding += before ? -1 : 1
    if (before) release()
    else hold()
    onChange?.()
  }

  /** Runs when the thread has exited or been written off, and its messages have been read. */
  finish(): void {
    for (const listener of this.#goneListeners.splice(0)) listener(this.#cause?.value)
    threads.delete(this.link)
    this.setHolding("asked", false)
    this.setHolding("busy", false)
    onChange?.()
  }

  #awaitExit(stepsLeft: number): void {
    const next = (): void => (stepsLeft > 1 ? this.#awaitExit(stepsLeft - 1) : this.#writeOff())
    this.#writeOffTimer = setTimeout(next, WRITE_OFF_MS / WRITE_OFF_STEPS)
  }

  /** Node cannot stop a thread that is in a system call, so it is treated as ended while it waits. */
  #writeOff(): void {
    warnOnce(
      "ACTOR_THREAD_STUCK",
      "A killed actor's thread has not stopped, most likely because it is blocked in a system " +
        "call. The actor counts as ended, but Node cannot exit until that call returns. Use the " +
        "asynchronous form of the call, or give it a timeout.",
    )
    writeOff(this.slot)
    catchUp()
    // Finish now, even if the thread's last messages are waiting for a module to be imported.
    this.finish()
  }

  /** The child thread at the other end of `link`, if it is one. */
  static at(link: Link): Thread | undefined {
    return threads.get(link)
  }
}
