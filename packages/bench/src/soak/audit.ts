import { isIntact, type Numbered } from "./numbered.ts"
import type { Ending } from "./reports.ts"

const MOST_FAULTS = 10

/** Follows the lines of one destination, and then squares them with what the sources logged. */
export class Audit {
  readonly name: string
  /** The records that arrived whole. */
  arrived = 0
  /** The drops that the destination's own records announced. */
  announced = 0
  readonly #mayDrop: boolean
  readonly #sources = new Map<number, { arrived: number; last: number }>()
  readonly #faults: string[] = []

  constructor(name: string, { mayDrop }: { mayDrop: boolean }) {
    this.name = name
    this.#mayDrop = mayDrop
  }

  take(line: string): void {
    const record = parse(line)
    if (record?.name === "log-shout" && record.dropped !== undefined) {
      this.announced += record.dropped
    } else if (record?.msg === "numbered" && isIntact(record)) this.#count(record)
    else this.#fault(`a line is torn: ${line.slice(0, 200)}`)
  }

  /** What is wrong, given every source's ending. Call it once, after the last line. */
  close(endings: readonly Ending[]): string[] {
    let missing = 0
    // A call that was cut off may have been counted as a drop, though it never returned.
    let inDoubt = 0
    for (const { source, count, cut } of endings) {
      const { arrived, last } = this.#sources.get(source) ?? { arrived: 0, last: -1 }
      const logged = cut && last === count ? count + 1 : count
      if (last >= logged) this.#fault(`source ${source} never logged record ${last}`)
      if (cut && last < count) inDoubt++
      missing += logged - arrived
      this.#sources.delete(source)
    }
    for (const source of this.#sources.keys()) this.#fault(`source ${source} is unknown`)
    const isCounted = missing <= this.announced && this.announced <= missing + inDoubt
    if (!isCounted || (missing > 0 && !this.#mayDrop)) {
      this.#faults.push(`${missing} records are missing, and ${this.announced} were counted`)
    }
    return this.#faults.map((fault) => `${this.name}: ${fault}`)
  }

  #count({ source, seq }: Numbered): void {
    const { arrived, last } = this.#sources.get(source) ?? { arrived: 0, last: -1 }
    if (seq <= last) {
      this.#fault(`record ${seq} of source ${source} is doubled or late: it follows ${last}`)
      return
    }
    this.#sources.set(source, { arrived: arrived + 1, last: seq })
    this.arrived++
  }

  #fault(text: string): void {
    if (this.#faults.length < MOST_FAULTS) this.#faults.push(text)
  }
}

type Line = Numbered & { name?: string; msg?: string; dropped?: number }

function parse(line: string): Line | undefined {
  try {
    return JSON.parse(line)
  } catch {
    return undefined
  }
}
