// What actors and workers are given, and the checks of what comes back.
import { samples } from "./samples.ts"

export interface Order {
  readonly seq: number
  readonly item: string
  readonly price: number
  readonly isPaid: boolean
}

const items = ["tea", "ground coffee", "oat milk", "brown sugar", "cocoa"]

export function order(seq: number): Order {
  return { seq, item: items[seq % 5] as string, price: (seq % 997) / 4, isPaid: seq % 3 === 0 }
}

/** Throws unless `given` is the order of that number. */
export function checkOrder(given: Order, seq: number): void {
  const { item, price, isPaid } = order(seq)
  if (
    given.seq !== seq ||
    given.item !== item ||
    given.price !== price ||
    given.isPaid !== isPaid
  ) {
    throw new Error(`Message ${seq} arrived as ${JSON.stringify(given)}.`)
  }
}

/** For each kind of payload, a function that makes the values which a trial sends in turn. */
const payloads = {
  number: () => Array.from({ length: 1009 }, (_, n) => n * 31),
  order: () => Array.from({ length: 1009 }, (_, n) => order(n)),
  document: () => samples().documents,
  largeDocument: () => [samples().largeDocument],
  rows: () => [samples().rows],
  text: () => [samples().text],
  bytes: () => [Uint8Array.from({ length: 2 ** 20 }, (_, n) => n * 7)],
} satisfies Record<string, () => readonly unknown[]>

export type PayloadKind = keyof typeof payloads
export const valuesOf = (kind: PayloadKind = "number"): readonly unknown[] => payloads[kind]()

export const MOVED_BYTES = 64 * 2 ** 20
