// How a value is laid out in bytes: a tag, then what that tag's comment says. A count is an unsigned
// LEB128 number, and `members` is a count followed by that many keys, each with its value.
export const Tag = {
  undefined: 0,
  null: 1,
  false: 2,
  true: 3,
  /** Four bytes. */
  int32: 4,
  /** Eight bytes. */
  float64: 5,
  /** Its digits, as a string. */
  bigint: 6,
  /** A count, and a byte for each character. */
  latin1: 7,
  /** A count, and two bytes for each code unit. Unlike UTF-8, this keeps lone surrogates. */
  utf16: 8,
  /** The position, in order of first appearance, of an object already in this message. */
  repeat: 9,
  /** Members. */
  object: 10,
  /** A count, and that many values. */
  array: 11,
  /** The length, and members: for an array with holes or named properties. */
  sparseArray: 12,
  /** A count, and that many keys, each with its value. */
  map: 13,
  /** A count, and that many values. */
  set: 14,
  /** The time, as a number. */
  date: 15,
  /** The source and the flags. */
  regexp: 16,
  /** The primitive inside. */
  boxed: 17,
  /** A count, and that many bytes. */
  arrayBuffer: 18,
  /** A count, and that many bytes. */
  buffer: 19,
  /** The type's name, the buffer, the byte offset and the length. */
  view: 20,
  /** The class or a built-in class's name, the hidden members, and the enumerable members. */
  error: 21,
  /** The class, the object as if it had no class, and any members that this left out. */
  instance: 22,
  /** A function, and the value to call it with. */
  revived: 23,
  /** A module's URL, and a key that it listed with `shareModule`. */
  named: 24,
  /** The number of a constant that the receiver already has. */
  constant: 25,
  /** A position among the objects that travel beside the bytes, by structured clone. */
  extra: 26,
  /** A count, that many words that spell the keys (see shapes.ts), and a value for each key. */
  shaped: 27,
  /** The position of earlier keys among those that this message spelt, and a value for each key. */
  sameShape: 28,
  /**
   * Four bytes with the size of the patches; the patches, which are values; the count of objects
   * inside; and JSON text as counted bytes. See document-writer.ts.
   */
  document: 29,
  /** The position of a long string among the extras. */
  extraString: 30,
  /** The position among the extras of an `ArrayBuffer`, which arrives as a `Buffer`. */
  extraBuffer: 31,
  /** Counted constants, counted extras, and counted bytes that hold a value and refer to those. */
  encoded: 32,
} as const

/** Marks the place of a patch in a document. It parses as `Infinity`, which is itself a patch. */
export const DOCUMENT_GAP = "1e999"

/** How many shapes a message can refer back to with `Tag.sameShape`. */
export const MAX_SHAPES_IN_MESSAGE = 32

/** From this many characters or bytes, a string or buffer travels among the extras. */
export const LARGE_VALUE = 32 * 1024

/** Bytes copied for one message. What is moved or in shared memory does not count. */
export const MAX_MESSAGE_BYTES = 256 * 2 ** 20

/** Objects inside one another. Both ends recurse, and this takes about half of the main stack. */
export const MAX_DEPTH = 500

export const builtInErrors: Readonly<Record<string, { prototype: object }>> = {
  Error,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
}
