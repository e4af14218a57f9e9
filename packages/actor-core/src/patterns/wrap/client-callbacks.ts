// The client's side of callbacks: the functions that stayed here when a call was sent.
import { AsyncLocalStorage, AsyncResource } from "node:async_hooks"
import { isSendable } from "../../sharing/sendable-code.ts"
import { BestEffort } from "../../transport/codec/refusal.ts"
import { Activity } from "./activity.ts"
import type { Crossing } from "./crossing.ts"
import { type NamedActivity, probeActivity } from "./deadlock.ts"
import {
  type CallbackRequest,
  NO_PARENT,
  type ProbeRequest,
  type Response,
  restate,
} from "./protocol.ts"

/** The callbacks of one call, by their position among its arguments. */
interface Call {
  readonly functions: ReadonlyMap<number, Function>
  /** The async context in which the call was made. Its callbacks run in it. */
  readonly resource: AsyncResource
  readonly name: string
  readonly crossing: Crossing
}

/** One run of a callback. The code that it starts finds it again after any `await`. */
interface Run extends NamedActivity {
  readonly owner: ClientCallbacks
  readonly id: number
  readonly callId: number
  readonly outer: Run | undefined
}

const currentRun = new AsyncLocalStorage<Run>()
let runsInThread = 0

const isCallback = (arg: unknown): arg is Function => typeof arg === "function" && !isSendable(arg)

/** Keeps and runs the callbacks that one client has passed to one wrapper. */
export class ClientCallbacks {
  readonly #label: string
  readonly #respond: (response: Response, move?: boolean) => void
  readonly #calls = new Map<number, Call>()
  /** The unfinished runs, by the id of the server's request. */
  readonly #runs = new Map<number, Run>()

  constructor(label: string, respond: (response: Response, move?: boolean) => void) {
    this.#label = label
    this.#respond = respond
  }

  /** The innermost call whose callback the running code belongs to, or `NO_PARENT`. */
  get enclosingCall(): number {
    if (this.#runs.size === 0) return NO_PARENT
    for (let run = currentRun.getStore(); run; run = run.outer) {
      if (run.owner === this && this.#runs.has(run.id)) return run.callId
    }
    return NO_PARENT
  }

  /** Takes the callbacks out of `args` and keeps them. Returns their positions, if there are any. */
  extract(callId: number, name: string, args: unknown[], crossing: Crossing): number[] | undefined {
    if (!args.some(isCallback)) return undefined
    const functions = new Map<number, Function>()
    for (const [position, arg] of args.entries()) {
      if (!isCallback(arg)) continue
      functions.set(position, arg)
      args[position] = undefined
    }
    this.#calls.set(callId, { functions, resource: new AsyncResource("StubCall"), name, crossing })
    return [...functions.keys()]
  }

  release(callId: number): void {
    if (this.#calls.size > 0) this.#calls.delete(callId)
  }

  releaseAll(): void {
    this.#calls.clear()
  }

  /** Runs a callback, and responds with its result or failure. */
  async run(request: CallbackRequest): Promise<void> {
    const { id, callId } = request
    try {
      const call = this.#calls.get(callId) as Call
      const result = await call.resource.runInAsyncScope(() => this.#invoke(call, request))
      const value = call.crossing.callbackResult === "void" ? undefined : result
      const move = call.crossing.callbackResult === "move"
      try {
        this.#respond({ kind: "value", id, value }, move)
      } catch (refusal) {
        throw restate(refusal, value, `the result of ${call.name}'s callback`, move)
      }
    } catch (failure) {
      this.fail(id, failure)
    }
  }

  fail(id: number, failure: unknown): void {
    this.#respond({ kind: "failure", id, value: new BestEffort(failure) })
  }

  async answerProbe({ id, targetId, probe }: ProbeRequest): Promise<void> {
    const run = this.#runs.get(targetId)
    this.#respond({ kind: "value", id, value: run && (await probeActivity(run, probe)) })
  }

  async #invoke(call: Call, { id, callId, position, args }: CallbackRequest): Promise<unknown> {
    const activity = new Activity()
    const describe = (): string => `a callback of ${this.#label}.${call.name}`
    const run = { owner: this, id, callId, outer: currentRun.getStore(), activity, describe }
    this.#runs.set(id, run)
    runsInThread++
    try {
      return await activity.track(
        currentRun.run(run, () => call.functions.get(position)?.(...args)),
      )
    } finally {
      this.#runs.delete(id)
      // On Node 20, a storage slows every promise in the thread for as long as it is enabled.
      if (--runsInThread === 0) currentRun.disable()
    }
  }
}
