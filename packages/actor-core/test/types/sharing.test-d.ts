import { deepFreeze, makeShareable, Port, shareableFn, shareModule } from "@log-shout/actor-core"
import { expectTypeOf } from "vitest"

const shared = makeShareable({
  list: [{ n: 1 }],
  map: new Map([["a", { n: 1 }]]),
  set: new Set([1]),
  at: new Date(),
  out: new Port<number>(),
})
// @ts-expect-error Frozen.
shared.list = []
// @ts-expect-error Frozen.
shared.list.push({ n: 2 })
// @ts-expect-error Frozen.
for (const item of shared.list) item.n = 2
// @ts-expect-error Frozen.
shared.map.set("b", { n: 2 })
// @ts-expect-error Frozen.
for (const item of shared.map.values()) item.n = 2
// @ts-expect-error Frozen.
shared.set.add(2)
// @ts-expect-error Frozen.
shared.at.setTime(0)
expectTypeOf(shared.at.getTime()).toEqualTypeOf<number>()
expectTypeOf(shared.out).toEqualTypeOf<Port<number>>()
expectTypeOf(deepFreeze({ n: 1 })).toEqualTypeOf<{ readonly n: number }>()

const scale = shareableFn(
  function (n: number) {
    return n * this.factor
  },
  { self: { factor: 2 } },
)
expectTypeOf(scale).toEqualTypeOf<(n: number) => number>()

// @ts-expect-error Data is not listed.
shareModule(import.meta.url, { limit: 3 })
