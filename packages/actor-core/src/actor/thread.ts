// The threads that this one has started.

import {
  MessageChannel,
  type MessagePort,
  type ResourceLimits,
  Worker,
  type WorkerOptions,
} from "node:worker_threads"
import { ActorError, summarize } from "../errors.ts"
import { clearTimeout, setTimeout } from "../platform.ts"
import { textsForChild } from "../sharing/embedded.ts"
import { type Ancestry, INIT_KEY, type ThreadInit } from "../thread-init.ts"
import { connect } from "../transport/exchange.ts"
import { createInbox } from "../transport/inbox.ts"
import { here, type Link } from "../transport/link.ts"
import { claimSlot, ownSlot, recordExit } from "../transport/memory/thread-table.ts"
import { catchUp, hold, listen, release } from "../transport/scheduler.ts"
import { BOOTSTRAP, bytecodeMemory } from "./bootstrap.ts"

/** How to set up an actor's thread. */
export interface ThreadOptions {
  /** Node's limits on the thread's heap and stack. Reaching one aborts the actor. */
  readonly resourceLimits?: ResourceLimits | undefined
  /** Node's flags for the thread. Default: the spawner's. */
  readonly execArgv?: readonly string[] | undefined
}

const threads = new Map<Link, Thread>()
let holding = 0
let onChange: (() => void) | undefined

/** What a thread's own end has to wait for: its children, and whether any keeps the process alive. */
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
  /** Why the process must stay alive for this thread: its own word, or its spawner's. */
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
      texts: textsForChild(),
      bytecode: bytecodeMemory(),
    }
    const worker = createWorker({
      eval: true,
      workerData: { actorCore: { [INIT_KEY]: init } },
      transferList: [this.#port],
      argv: process.argv.slice(2),
      ...(options.resourceLimits && { resourceLimits: options.resourceLimits }),
      ...(options.execArgv && { execArgv: [...options.execArgv] }),
    })
    this.#worker = worker
    worker.on("error", (value) => (this.#cause ??= { value }))
    worker.on("exit", (code) => this.discard(exitedEarly(code)))
    worker.unref()
    this.setHolding("asked", !daemon)
  }

  /** `listener` runs when the thread is gone and all that it sent has been read. */
  whenGone(listener: (cause: unknown) => void): void {
    this.#goneListeners.push(listener)
  }

  /** Records that the thread has stopped, or will never start. */
  discard(cause: unknown): void {
    this.#cause ??= { value: cause }
    this.#port.close()
    recordExit(this.slot)
    catchUp()
  }

  /** Stops the thread wherever it is, after `delay` ms. Gives a function that calls it off. */
  terminate(cause: unknown, delay: number): () => void {
    const stop = (): void => {
      // The actor may have ended in time, while this thread was too busy to read of it.
      catchUp()
      if (isCalledOff) return
      this.#cause ??= { value: cause }
      void this.#worker?.terminate()
    }
    let isCalledOff = false
    const timer = delay === Infinity ? undefined : setTimeout(stop, delay)
    return () => {
      isCalledOff = true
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

  /** Runs when the thread is gone and all that it sent has been read. */
  finish(): void {
    for (const listener of this.#goneListeners) listener(this.#cause?.value)
    threads.delete(this.link)
    this.setHolding("asked", false)
    this.setHolding("busy", false)
    onChange?.()
  }

  /** The child thread at the other end of `link`, if it is one. */
  static at(link: Link): Thread | undefined {
    return threads.get(link)
  }
}

function createWorker(options: WorkerOptions): Worker {
  try {
    return new Worker(BOOTSTRAP, options)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    if (code !== "ERR_ACCESS_DENIED" && code !== "ERR_WORKER_INIT_FAILED") throw cause
    throw new ActorError(
      "ERR_ACTOR_NO_THREADS",
      `Node will not start a thread (${summarize(cause)}). Under the permission model, pass ` +
        "--allow-worker; otherwise raise the process's limits or run fewer actors.",
      { cause },
    )
  }
}
