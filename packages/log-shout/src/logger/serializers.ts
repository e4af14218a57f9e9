import { isShareable } from "@log-shout/actor-core"
import { isError } from "../record/errors.ts"
import type { Serializers } from "../record/policy.ts"
import type { LoggerState } from "./route.ts"

/** The parent's serializers with `added` over them. */
export function mergeSerializers(
  inherited: Serializers | undefined,
  added: LoggerState["serializers"],
): Serializers | undefined {
  if (added === undefined || added === null) return inherited
  // Without a prototype, a field named `toString` finds no serializer.
  const merged = Object.setPrototypeOf({ ...inherited }, null)
  for (const [key, serializer] of Object.entries(added)) {
    if (serializer === undefined) continue
    if (serializer !== null && typeof serializer !== "function") {
      throw new TypeError(
        `The serializer for "${key}" is ${typeof serializer}. Give a function of the field's value.`,
      )
    }
    merged[key] = serializer ?? leftBehind
  }
  return merged
}

/** The serializers as another thread can be given them: `null` for each that is not shareable. */
export function carrySerializers(serializers: Serializers | undefined): LoggerState["serializers"] {
  if (serializers === undefined) return undefined
  const entries = Object.entries(serializers)
  return Object.fromEntries(entries.map(([key, fn]) => [key, isShareable(fn) ? fn : null]))
}

/** A serializer may be there to keep secrets out, so its absence must not let the whole value in. */
function leftBehind(value: unknown): unknown {
  return isError(value) ? value : "[Serializer left in another thread: make it with shareableFn]"
}
