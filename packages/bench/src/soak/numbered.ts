// Records and messages carry their source, their number, and a text that follows from the two.

export interface Numbered {
  readonly source: number
  readonly seq: number
  readonly text: string
}

const PHRASES = ["plain words ", 'a "quote", a \\ and a\nbreak ', "größer ", "注文 ", "🎺 "]

/** Mostly short. About one in 2,000 is larger than any buffer that the soak configures. */
export function numbered(source: number, seq: number): Numbered {
  const mix = source * 31 + seq
  const phrase = `${PHRASES[mix % PHRASES.length]}${seq} `
  return { source, seq, text: phrase.repeat(mix % 1999 === 0 ? 10_000 : mix % 7) }
}

export const isIntact = ({ source, seq, text }: Numbered): boolean =>
  text === numbered(source, seq).text

/** A source's count of the calls that have returned, in shared memory so that it outlives a kill. */
export interface Tally {
  readonly source: number
  readonly returned: Int32Array
}

export function newTally(source: number): Tally {
  return { source, returned: new Int32Array(new SharedArrayBuffer(4)) }
}

export const countOf = ({ returned }: Tally): number => Atomics.load(returned, 0)
export const nextOf = (tally: Tally): Numbered => numbered(tally.source, countOf(tally))
export const markReturned = ({ returned }: Tally): void => void Atomics.add(returned, 0, 1)
