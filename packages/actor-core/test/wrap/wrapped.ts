import { wrap } from "@log-shout/actor-core"
import { onTestFinished } from "vitest"

/** A wrapper whose actor, if it has one, ends with the test. A concurrent test passes its context. */
export function wrapped(target, options?, context = { onTestFinished }) {
  const wrapper = wrap(target, options)
  if (!options?.local) context.onTestFinished(() => wrapper.actor.kill({ grace: 0 }))
  return wrapper
}

/** For `describe.each`: what is true of a wrapper is true wherever its object lives. */
export const places = [
  { place: "in its own actor", local: false },
  { place: "served locally", local: true },
]

export const failureOf = (pending) =>
  pending.then(
    (value) => Promise.reject(new Error(`It resolved to ${String(value)}.`)),
    (failure) => failure,
  )
