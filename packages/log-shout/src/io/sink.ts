import type { HandlerSpec } from "../handlers/spec.ts"

/** Where one thread puts one handler's records. */
export interface Sink {
  readonly spec: HandlerSpec
  /** The least severity that the handler takes. */
  readonly least: number
  /**
   * Takes a frame or counts it as dropped. Returns false, having done neither, if the handler has
   * been replaced or shut down. Never throws.
   */
  put(frame: Uint8Array, length: number): boolean
  /** Counts a record that has nowhere to go. */
  drop(): void
  /** Blocks until what this thread has put is written, or the handler fails or stalls. */
  confirm(): void
  /** The text of a memory handler. Blocks until it is there. */
  contents(): Uint8Array | undefined
  /** Makes the next write open the file again. */
  reopen(): void
}

/** Set once this thread's `exit` event has begun. From then on no wait may last for ever. */
export interface ThreadState {
  exiting: boolean
}
