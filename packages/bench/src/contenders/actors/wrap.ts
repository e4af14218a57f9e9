import { wrap } from "@log-shout/actor-core"
import { compete } from "../meter.ts"
import { inTurn } from "./trials.ts"

class Calculator {
  add(a: number, b: number): number {
    return a + b
  }
}

await compete({
  stub(job) {
    const { stub } = wrap(Calculator)
    return inTurn(job, (a, b) => stub.add(a, b))
  },
})
