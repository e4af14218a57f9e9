import type { Call, Cancel, Reply, Transport } from "../protocol.ts"

/** More calls than this wait at the caller, so that a burst cannot fill another node's memory. */
const MAX_IN_FLIGHT = 256

const RETRY_DELAY_MS = 100

/** How long a detached call's reply is awaited. After that its node counts as lost, and it runs again. */
const MAX_DETACHED_MS = 30_000

/** A call that has not been answered yet. */
export interface OutgoingCall {
  /** The outbox fills in `previous`, `oldest` and `isDetached` each time that it sends the call. */
  readonly call: Call
  /** Takes every reply but `early`. After `retry` or `detached` the call stays in the outbox. */
  onReply(reply: Reply): void
}

interface Entry {
  readonly outgoing: OutgoingCall
  /** Set while the call is in flight. */
  cancel: Cancel | undefined
  /** Set once a node has handed the entity over in the middle of this call. */
  detachedAt?: number
  older: Entry | undefined
  newer: Entry | undefined
}

/**
 * The unanswered calls of one caller to one entity, in the order in which they were made.
 *
 * Effect retries each message on its own while a shard moves, which can reorder them. So each call
 * names the one before it, and the entity turns away a call that comes early. The outbox then waits
 * until nothing is in flight, and sends what is left again in order.
 */
export class Outbox {
  readonly #address: string
  readonly #transport: Transport
  readonly #entries = new Map<OutgoingCall, Entry>()
  #oldest: Entry | undefined
  #newest: Entry | undefined
  #nextToSend: Entry | undefined
  #inFlight = 0
  /** How long to pause before sending everything again. `undefined` while all goes well. */
  #resendDelay: number | undefined
  #resendTimer: NodeJS.Timeout | undefined
  #isSending = false

  constructor(address: string, transport: Transport) {
    this.#address = address
    this.#transport = transport
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0
  }

  add(outgoing: OutgoingCall): void {
    const entry: Entry = { outgoing, cancel: undefined, older: this.#newest, newer: undefined }
    this.#entries.set(outgoing, entry)
    if (this.#newest) this.#newest.newer = entry
    this.#newest = entry
    this.#oldest ??= entry
    this.#nextToSend ??= entry
    this.#advance()
  }

  /** Forgets a call that was answered or given up. */
  remove(outgoing: OutgoingCall): void {
    const entry = this.#entries.get(outgoing)
    if (!entry) return
    this.#entries.delete(outgoing)
    const { older, newer, cancel } = entry
    if (older) older.newer = newer
    else this.#oldest = newer
    if (newer) newer.older = older
    else this.#newest = older
    if (this.#nextToSend === entry) this.#nextToSend = newer
    if (cancel) {
      this.#inFlight--
      cancel()
    }
    if (this.isEmpty) clearTimeout(this.#resendTimer)
    else this.#advance()
  }

  #advance(): void {
    if (this.#resendDelay === undefined) return this.#sendWaiting()
    if (this.#inFlight > 0 || this.#resendTimer) return
    this.#resendTimer = setTimeout(() => {
      this.#resendTimer = this.#resendDelay = undefined
      this.#nextToSend = this.#oldest
      this.#sendWaiting()
    }, this.#resendDelay)
  }

  #sendWaiting(): void {
    // A local entity can reply before `call` returns, and that reply leads back here.
    if (this.#isSending) return
    this.#isSending = true
    while (this.#nextToSend && this.#inFlight < MAX_IN_FLIGHT && this.#resendDelay === undefined) {
      const entry = this.#nextToSend
      this.#nextToSend = entry.newer
      this.#send(entry)
    }
    this.#isSending = false
  }

  #send(entry: Entry): void {
    const call: Call = {
      ...entry.outgoing.call,
      previous: entry.older?.outgoing.call.sequence ?? 0,
      oldest: (this.#oldest ?? entry).outgoing.call.sequence,
      isDetached:
        entry.detachedAt !== undefined && performance.now() - entry.detachedAt < MAX_DETACHED_MS,
    }
    let isAnswered = false
    this.#inFlight++
    const cancel = this.#transport.call(this.#address, call, (reply) => {
      isAnswered = true
      entry.cancel = undefined
      this.#inFlight--
      if (reply.kind === "early") this.#resendDelay ??= 0
      if (reply.kind === "detached") entry.detachedAt = performance.now()
      if (reply.kind === "retry" || reply.kind === "detached") this.#resendDelay = RETRY_DELAY_MS
      if (reply.kind !== "early") entry.outgoing.onReply(reply)
      if (this.#entries.has(entry.outgoing)) this.#advance()
    })
    if (!isAnswered) entry.cancel = cancel
  }
}
