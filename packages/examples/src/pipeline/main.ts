// A pipeline with backpressure: each stage reads from a small port, so a fast stage waits for a slow one.
import { Port, type Self, spawn } from "@log-shout/actor-core"

/** `null` marks the end, since only a port's owner can close it. */
type Pipe = Port<number | null>

const CAPACITY = 8

async function count(_self: Self, output: Pipe, upTo: number) {
  for (let n = 1; n <= upTo; n++) await output.sendWhenReady(n)
  await output.sendWhenReady(null)
}

/** Only the owner receives from a port, so the stage makes its own input and hands it out. */
async function square(self: Self, output: Pipe, inputs: Port<Pipe>, capacity: number) {
  const input: Pipe = self.port({ capacity })
  inputs.send(input)
  for await (const n of input) {
    await output.sendWhenReady(n === null ? null : n * n)
    if (n === null) return
  }
}

const squares: Pipe = new Port({ capacity: CAPACITY })
const inputs = new Port<Pipe>()
spawn(square, { args: [squares, inputs, CAPACITY] })
spawn(count, { args: [await inputs.receive(), 1000] })

let sum = 0
let longestQueue = 0
for await (const n of squares) {
  if (n === null) break
  sum += n
  longestQueue = Math.max(longestQueue, squares.size)
}
console.log(`The squares add up to ${sum}; the longest queue was ${longestQueue}`)
