import { Encoder } from "./encoder.ts"

/** A getter can send while its owner is being encoded, so one encoder is not enough. */
const spares: Encoder[] = []

export function takeEncoder(): Encoder {
  return spares.pop() ?? new Encoder()
}

export function returnEncoder(encoder: Encoder): void {
  encoder.clear()
  spares.push(encoder)
}
