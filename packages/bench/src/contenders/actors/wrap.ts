import { wrap } from "@log-shout/actor-core"
import { runTrial } from "../meter.ts"
import { inTurn, occasionally } from "./trials.ts"

class Calculator {
  add(a: number, b: number): number {
    return a + b
  }
}

await runTrial({
  stub(job) {
    const { stub } = wrap(Calculator)
    return inTurn(job, (a, b) => stub.add(a, b))
  },
  occasionally(job) {
    const { stub } = wrap(Calculator)
    return occasionally(job, (value) => stub.add(value as number, 0))
  },
})
