// What actors and workers are given, and the checks of what comes back.
import { equal } from "node:assert/strict"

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

const MULTIPLIER = 1_664_525

/** Keeps a core busy for `steps` dependent multiplications. */
export function crunch(steps: number): number {
  let product = 1
  for (let step = 0; step < steps; step++) product = Math.imul(product, MULTIPLIER)
  return product
}

/** Throws unless `given` is `crunch(steps)`, which it finds by squaring. */
export function checkCrunch(given: unknown, steps: number): void {
  let product = 1
  for (let rest = steps, square = MULTIPLIER; rest > 0; rest >>>= 1) {
    if (rest & 1) product = Math.imul(product, square)
    square = Math.imul(square, square)
  }
  equal(given, product)
}

export const MOVED_BYTES = 64 * 2 ** 20
