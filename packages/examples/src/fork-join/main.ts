// Fork and join: split the work among actors, and take each result as soon as it is ready.
import { type Self, select, spawn } from "@log-shout/actor-core"

const PART = 100_000

function countPrimes(_self: Self, from: number, to: number): number {
  let primes = 0
  for (let n = Math.max(from, 2); n < to; n++) {
    let divisor = 2
    while (divisor * divisor <= n && n % divisor !== 0) divisor++
    if (divisor * divisor > n) primes++
  }
  return primes
}

const pending = new Set(
  [0, PART, 2 * PART].map((from) =>
    spawn(countPrimes, { args: [from, from + PART], name: `From ${from}` }),
  ),
)

let total = 0
while (pending.size > 0) {
  const { source, value } = await select([...pending], { timeout: 60_000 })
  pending.delete(source)
  total += value
  console.log(`${source.name}: ${value} primes`)
}
console.log(`In all: ${total} primes`)
