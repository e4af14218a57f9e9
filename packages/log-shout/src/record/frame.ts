/*
 * A frame is one record as it travels from a logging thread to an IO actor. It refers to nothing
 * outside itself, because readers restart and writers die. Numbers are little-endian.
 *
 *   frame    = header, name: string, message: string, member*      (members up to the frame's end)
 *   member   = key: string, value
 *   value    = Null | False | True | Integer i32 | Float f64 | string | Stack u32 utf-8
 *            | Object member* End | Array value* End
 *   string   = String u32 utf-8
 *
 * The keys of one object are distinct. In a verbatim frame, the header is followed by bare bytes.
 */

/** Offsets in the header. */
export const TIME = 0 // f64, whole microseconds since the epoch
export const BINDINGS_ID = 8 // f64, the same for the same bytes, so a formatter may reuse its work
export const BINDINGS_SIZE = 16 // u32, bytes of the first members that the id stands for, or 0
export const THREAD = 20 // u32
export const SEVERITY = 24 // u8
export const IS_VERBATIM = 25 // u8
export const HEADER_SIZE = 26

/** The byte that starts each value. */
export const END = 0
export const NULL = 1
export const FALSE = 2
export const TRUE = 3
export const INTEGER = 4
export const FLOAT = 5
export const STRING = 6
/** An error's stack trace: the one kind of string that may span lines in text. */
export const STACK = 7
export const OBJECT = 8
export const ARRAY = 9

/** The tag and the length that come before a string's bytes. */
export const STRING_PREFIX_SIZE = 5

/** Named values that go with a record's message. */
export type Fields = Readonly<Record<string, unknown>>

/** Takes finished frames. */
export interface FrameSink {
  /** The frame is the first `length` of `bytes`, which are reused once the call returns. */
  write(bytes: Uint8Array, length: number, severity: number): void
}
