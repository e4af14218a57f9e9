// A pool spreads CPU-bound tasks over a few threads, and survives a task that never ends.
import { Pool, type Self, TimeoutError } from "@log-shout/actor-core"

function collatzSteps(_self: Self, start: number): number {
  let steps = 0
  for (let n = start; n !== 1; steps++) n = n % 2 === 0 ? n / 2 : 3 * n + 1
  return steps
}

const pool = new Pool({ size: 2 })

const starts = Array.from({ length: 10_000 }, (_, index) => index + 1)
const steps = await Promise.all(starts.map((start) => pool.run(collatzSteps, { args: [start] })))
const most = Math.max(...steps)
console.log(`${starts[steps.indexOf(most)]} takes the most steps: ${most}`)

try {
  await pool.run(collatzSteps, { args: [0], timeout: 200 })
} catch (error) {
  if (!(error instanceof TimeoutError)) throw error
  console.log("0 never gets to 1")
}

console.log(`27 takes ${await pool.run(collatzSteps, { args: [27] })}`)
await pool.close()
