/*
 * The constant parts of a call site are its logger's name, its message and its keys. This cache
 * keeps them encoded, so that each is copied into a frame eight bytes at a time.
 *
 * It is private to the encoding thread, and a frame always holds the whole text. So a killed
 * thread, a dropped record or a new configuration has nothing to invalidate.
 */
import { STRING, STRING_PREFIX_SIZE } from "./frame.ts"

/** Longer text is rare, and a native call copies it as quickly. */
export const LONGEST_CACHED = 96

const CAPACITY = 2048

/** A full cache starts afresh after this many misses, so that refilling it costs next to nothing. */
const MISSES_BEFORE_RESET = 64 * CAPACITY

const LABEL_SLOTS = 256

const ASCII = /^[ -~]*$/

/** A string as it stands in a frame. */
export class CachedText {
  readonly text: string
  /** Its size in a frame, in bytes. */
  readonly size: number
  /**
   * Those bytes and some padding, read as doubles. No byte has its top bit set, so none of the
   * doubles is a NaN, whose bits an engine may change.
   */
  readonly words: readonly number[]
  /** The key that came after this text the last time. It usually does again. */
  next: CachedText = this
  /** The last state of redaction that was found to leave this key's value as it is. */
  shownAt: object | undefined

  constructor(text: string) {
    this.text = text
    this.size = STRING_PREFIX_SIZE + text.length
    const bytes = Buffer.alloc(this.size + 7)
    bytes.writeUInt8(STRING)
    bytes.writeUInt32LE(text.length, 1)
    bytes.write(text, STRING_PREFIX_SIZE, "latin1")
    const words: number[] = []
    for (let at = 0; at < this.size; at += 8) words.push(bytes.readDoubleLE(at))
    this.words = words
  }
}

/** A bounded cache of short ASCII text. A look-up gives undefined for text that it does not keep. */
export class TextCache {
  readonly #entries = new Map<string, CachedText>()
  #misses = 0
  #previous = new CachedText("")
  /** Recent labels by a cheap hash, and the entries of those that have come twice. */
  readonly #labels = Array.from({ length: LABEL_SLOTS }, () => "")
  readonly #labelEntries = Array.from<CachedText | undefined>({ length: LABEL_SLOTS })

  /** Property keys are interned, so a right guess costs one comparison of pointers. */
  key(text: string): CachedText | undefined {
    const guess = this.#previous.next
    if (guess.text !== text) return this.#unexpectedKey(text)
    this.#previous = guess
    return guess
  }

  /**
   * A label is a logger's name or a message. Many messages are built at run time and never come
   * again, so one is kept only when it comes a second time, and only then is it hashed in full.
   */
  label(text: string): CachedText | undefined {
    const { length } = text
    if (length === 0 || length > LONGEST_CACHED) return undefined
    const hash = length * 31 + text.charCodeAt(length >> 1) * 7 + text.charCodeAt(length - 1)
    const slot = hash & (LABEL_SLOTS - 1)
    if (this.#labels[slot] !== text) {
      this.#labels[slot] = text
      this.#labelEntries[slot] = undefined
      return undefined
    }
    const entry = this.#labelEntries[slot] ?? this.#find(text)
    this.#labelEntries[slot] = entry
    if (entry !== undefined) this.#previous = entry
    return entry
  }

  #unexpectedKey(text: string): CachedText | undefined {
    const entry = this.#find(text)
    if (entry !== undefined) {
      this.#previous.next = entry
      this.#previous = entry
    }
    return entry
  }

  #find(text: string): CachedText | undefined {
    const known = this.#entries.get(text)
    if (known !== undefined) return known
    if (this.#entries.size === CAPACITY) {
      if (++this.#misses === MISSES_BEFORE_RESET) this.#reset()
      return undefined
    }
    if (text.length > LONGEST_CACHED || !ASCII.test(text)) return undefined
    const entry = new CachedText(text)
    this.#entries.set(text, entry)
    return entry
  }

  #reset(): void {
    this.#entries.clear()
    this.#labelEntries.fill(undefined)
    this.#previous = new CachedText("")
    this.#misses = 0
  }
}
