import { MessageChannel, type MessagePort } from "node:worker_threads"
import { reviveStream } from "../sharing/moved-streams.ts"
import { isTransferOnly } from "./codec/attachments.ts"
import { Encoded } from "./codec/encoded.ts"
import { copyLocally, encodeLocally, type PostOptions } from "./link.ts"

/**
 * A value as it was when {@link snapshot} took it. Anywhere in a message, it arrives as that value,
 * and sending it only copies bytes. It can be sent many times, unless it moved something.
 */
export class Snapshot<T = unknown> extends Encoded {
  /** About how much it adds to a message. */
  get byteLength(): number {
    let total = this.text.length
    for (const extra of this.extras) {
      total += typeof extra === "string" ? extra.length : ((extra as ArrayBuffer).byteLength ?? 0)
    }
    return total
  }

  /** Whether it holds only data, so that it is certain to be sent and to be decoded. */
  get isPlain(): boolean {
    return this.constants.length === 0 && this.extras.length === 0
  }

  /** Whether a web stream was moved into it. The function that rebuilds one is then a constant. */
  get hasStreams(): boolean {
    return this.constants.includes(reviveStream)
  }

  /**
   * Frees the large buffers now, so that the next copy can reuse their pages. The garbage collector
   * would free them much later. It also closes the ports, streams and files that were moved into the
   * snapshot, which therefore must not have been sent. The snapshot cannot be used afterwards.
   */
  discard(): void {
    for (const extra of this.extras) {
      if (extra instanceof ArrayBuffer) free(extra)
      else if (this.isMoved && isTransferOnly(Object(extra))) void (extra as MessagePort).close()
    }
  }

  /** A copy of the value in this thread. */
  restore(): T {
    return copyLocally(this) as unknown as T
  }
}

let closedPort: MessagePort | undefined

/** A buffer that is transferred to a closed port is freed at once. Node 20 has no other way. */
function free(buffer: ArrayBuffer): void {
  if (!closedPort) (closedPort = new MessageChannel().port1).close()
  closedPort.postMessage(undefined, [buffer])
}

/** @throws ActorError with the path of a part that cannot cross. */
export function snapshot<T>(value: T, options: PostOptions = {}): Snapshot<T> {
  return encodeLocally(value, options, ({ out, attachments }, constants, extras) => {
    const isMoved = attachments !== undefined && attachments.transfers.length > 0
    return new Snapshot(out.bytes.toString("latin1", 0, out.length), constants, extras, isMoved)
  })
}
