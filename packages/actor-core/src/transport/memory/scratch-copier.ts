/** Up to this many words, a loop beats the fixed cost of `set`. */
const LOOP_WORDS = 16

/** A longer copy is rounded up to a multiple of this, so that few views of the source are needed. */
export const OVERRUN_WORDS = 16

/** Beside a copy that is longer than this, making a view for it costs little. */
const LONGEST_BYTES = 4096

/** A source up to this size is taken for a reused scratch array, and views of it are kept. */
const SCRATCH_BYTES = 1 << 20

/** Copies the start of an array that is the same one each time, without making a subarray of it. */
export class ScratchCopier {
  #source: Uint8Array | undefined
  #words: Int32Array = new Int32Array(0)
  /** Views of the start of the source, by their length in units of `OVERRUN_WORDS`. */
  #prefixes: (Int32Array | undefined)[] = []

  /**
   * Copies `length` bytes to the word `at`, and may overwrite up to `OVERRUN_WORDS` after them.
   * Returns false, having copied nothing, if the source is not suitable.
   */
  copy(source: Uint8Array, length: number, to: Int32Array, at: number): boolean {
    if (length > LONGEST_BYTES) return false
    if (source !== this.#source) this.#remember(source)
    const from = this.#words
    const count = (length + 3) >> 2
    if (count > from.length) return false
    if (count <= LOOP_WORDS) {
      for (let index = 0; index < count; index++) to[at + index] = from[index] as number
    } else {
      const units = ((count + OVERRUN_WORDS - 1) / OVERRUN_WORDS) | 0
      this.#prefixes[units] ??= from.subarray(0, units * OVERRUN_WORDS)
      to.set(this.#prefixes[units], at)
    }
    return true
  }

  #remember(source: Uint8Array): void {
    const { buffer, byteOffset, length } = source
    const usable = byteOffset % 4 === 0 && length > 0 && buffer.byteLength <= SCRATCH_BYTES
    this.#source = usable ? source : undefined
    this.#words = usable ? new Int32Array(buffer, byteOffset, length >> 2) : new Int32Array(0)
    this.#prefixes = []
  }
}
