import type { FileHandle } from "node:fs/promises"
import * as threads from "node:worker_threads"
import { summarize } from "../../errors.ts"
import { structuredClone } from "../../platform.ts"
import { classOf, kindOf } from "../../sharing/kind.ts"
import { markMoved } from "../../sharing/move.ts"
import { type Halves, portsFor } from "../../sharing/moved-streams.ts"
import { Refusal } from "./refusal.ts"

const TRANSFER_ONLY = /^(MessagePort|FileHandle|(Readable|Writable|Transform)Stream)$/

/** Node 20 lacks this, and copies such a buffer instead of throwing. */
const { isMarkedAsUntransferable } = threads as {
  isMarkedAsUntransferable?: (value: object) => boolean
}

/** Prototypes of the platform's objects that structured clone carries, such as Blob. */
const cloneable = new WeakSet<object>()

/** What a message involves besides its bytes. Most messages have none. */
export class Attachments {
  /** What goes by structured clone: objects that nothing else can carry, and large values. */
  readonly extras: Array<object | string> = []
  /** Those among the extras that were copied for this message, and so can be transferred. */
  readonly copies: ArrayBuffer[] = []
  /** Those among the extras that change hands without a copy. */
  readonly transfers: ArrayBuffer[] = []
  /** What the sender gives up. */
  readonly moved: object[] = []
  /** What handles need done before the receiver can use them. */
  readonly departures: Array<(to: never) => void> = []
  /** Starts the pipes of the moved streams. */
  readonly #whenSent: Array<() => void> = []

  /** Each of these gives the object's position among the extras. */
  clone(object: object | string): number {
    return this.extras.push(object) - 1
  }

  /** Copying once and transferring the copy costs half of what cloning does. */
  copy(bytes: Uint8Array): number {
    const copy = Buffer.allocUnsafeSlow(bytes.length)
    copy.set(bytes)
    this.copies.push(copy.buffer)
    return this.clone(copy.buffer)
  }

  transfer(object: object): number {
    if (!isMarkedAsUntransferable?.(object)) this.transfers.push(object as ArrayBuffer)
    return this.clone(object)
  }

  /** Returns the ports to send in the place of a web stream. */
  moveStream(halves: Halves): object {
    if (halves.readable?.locked || halves.writable?.locked) throw busy()
    return portsFor(halves, (start) => this.#whenSent.push(start))
  }

  /** Takes an object that the codec has no layout for, if the platform can carry it. */
  foreign(object: object, move: boolean): number {
    if (kindOf(object) !== "opaque" && !classOf(object)) {
      throw new Refusal(
        "an object whose prototype has members that would be lost",
        "List the function that has this prototype in shareModule(), or send plain data in its place.",
      )
    }
    if (isTransferOnly(object)) {
      // Node would find this out only after it had detached the message's buffers.
      if ((object as FileHandle).fd === -1) throw busy()
      if (move) return this.transfer(object)
      throw new Refusal(summarize(object), "It cannot be copied; send it with { move: true }.")
    }
    if (isCloneable(object)) return this.clone(object)
    throw new Refusal(
      summarize(object),
      kindOf(object) === "opaque"
        ? "Its state cannot be copied. Send plain data in its place."
        : "List its class in shareModule(), or send plain data in its place.",
    )
  }

  /** Called once the message has left, so that a refused one costs the sender nothing. */
  giveUp(): void {
    for (const start of this.#whenSent) start()
    for (const object of this.moved) {
      // A buffer that was copied after all, such as Node's pool, is still in use by others.
      const isInUse = kindOf(object) === "buffer" && (object as ArrayBuffer).byteLength > 0
      if (!isInUse) markMoved(object)
    }
  }
}

/** Whether this is one of the platform's objects that hold a resource, and so cannot be copied. */
export function isTransferOnly(object: object): boolean {
  return TRANSFER_ONLY.test(object.constructor.name)
}

function busy(): Refusal {
  return new Refusal("locked or closed", "Move it before it is used.")
}

/** Structured clone turns an ordinary instance into a plain object, and keeps the platform's. */
function isCloneable(object: object): boolean {
  const prototype: object = Object.getPrototypeOf(object)
  if (cloneable.has(prototype)) return true
  try {
    if (structuredClone(object).constructor.name !== object.constructor.name) return false
  } catch {
    return false
  }
  cloneable.add(prototype)
  return true
}
