import { ByteBuffer } from "../record/byte-buffer.ts"

const ZERO = 0x30
const MINUS = 0x2d
const POINT = 0x2e

/** Below a billion, a number with six decimals has at most 15 digits, which a double holds exactly. */
const BILLION = 1e9
const MILLION = 1e6

/**
 * The most bytes that `size` bytes of a frame can take in a line. A control character or a `false`
 * grows sixfold, and nothing grows more. The constant covers the format's own keys and values.
 */
export function roomFor(size: number): number {
  return 6 * size + 2048
}

/**
 * A buffer of formatted records. Its own methods do not grow the buffer, because the formatter
 * reserves enough room once for each record.
 */
export class Output extends ByteBuffer {
  constructor() {
    super(64 * 1024)
  }

  put(byte: number): void {
    this.view.setUint8(this.length++, byte)
  }

  /** Appends text that is known to be ASCII. */
  ascii(text: string): void {
    const { bytes, length } = this
    for (let i = 0; i < text.length; i++) bytes[length + i] = text.charCodeAt(i)
    this.length = length + text.length
  }

  /** Appends a 32-bit integer. */
  integer(value: number): void {
    if (value < 0) {
      this.put(MINUS)
      value = -value
    }
    let count = 1
    for (let bound = 10; value >= bound; bound *= 10) count++
    this.digits(value, count)
  }

  /** Appends exactly `count` digits of an unsigned 32-bit integer, with leading zeros. */
  digits(value: number, count: number): void {
    const { bytes, length } = this
    let rest = value >>> 0
    for (let i = length + count - 1; i >= length; i--) {
      const tens = (rest / 10) >>> 0
      bytes[i] = ZERO + rest - tens * 10
      rest = tens
    }
    this.length = length + count
  }

  /** Appends what `String(value)` gives, without making that string for the usual numbers. */
  number(value: number): void {
    const size = Math.abs(value)
    const millionths = Math.round(size * MILLION)
    if (size < BILLION && millionths / MILLION === size) {
      if (value < 0) this.put(MINUS)
      const whole = Math.floor(size)
      this.integer(whole)
      if (whole !== size) this.#decimals(millionths - whole * MILLION)
    } else if (Number.isSafeInteger(value)) {
      if (value < 0) this.put(MINUS)
      const low = size % BILLION
      this.integer((size - low) / BILLION)
      this.digits(low, 9)
    } else {
      this.ascii(String(value))
    }
  }

  #decimals(millionths: number): void {
    this.put(POINT)
    this.digits(millionths, 6)
    while (this.bytes[this.length - 1] === ZERO) this.length--
  }
}
