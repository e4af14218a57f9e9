/** A value that has been encoded already, for no thread in particular. See ../snapshot.ts. */
export class Encoded {
  /** The bytes, one to a character. A string is cheap to make and shares memory with nothing. */
  readonly text: string
  /** What `Tag.constant` refers to in those bytes: handles, functions and shareable values. */
  readonly constants: readonly object[]
  /** What `Tag.extra` refers to. Nobody else has these objects. */
  readonly extras: readonly unknown[]
  /** Whether the extras were moved here, and so are to be moved on. */
  readonly isMoved: boolean

  constructor(
    text: string,
    constants: readonly object[],
    extras: readonly unknown[],
    isMoved: boolean,
  ) {
    this.text = text
    this.constants = constants
    this.extras = extras
    this.isMoved = isMoved
  }
}
