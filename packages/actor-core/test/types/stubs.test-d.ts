import {
  actorize,
  type Port,
  type Stub,
  spawn,
  type Wrapper,
  wrap,
  wrapperOf,
} from "@log-shout/actor-core"
import { expectTypeOf } from "vitest"

declare class Ledger {
  constructor(currency: string, opening?: number)
  protected secret: string
  total: number
  note?: string
  add(amount: number): this
  addLater(amount: number): Promise<this>
  copy(): Ledger
  find(id: number): string | undefined
  load<Row>(row: Row): Promise<Row>
  entries(): AsyncGenerator<number>
  selves(): Generator<this>
  transaction(work: (ledger: this, attempt: number) => Promise<void>): Promise<boolean>
  each(visit: (amount: number) => void): void
  feed(): Port<number>
  parse(text: string): ReturnType<typeof JSON.parse>
  fail(): never
  stop(): "its own"
}

const ledger = wrap(Ledger, { args: ["EUR"] })
const { stub } = ledger
expectTypeOf(ledger).toEqualTypeOf<Wrapper<Ledger>>()
expectTypeOf(ledger.stop().recover()).toEqualTypeOf<Promise<Ledger>>()

// Methods give promises, and properties are promises.
expectTypeOf(stub.find).toEqualTypeOf<(id: number) => Promise<string | undefined>>()
expectTypeOf(stub.total).toEqualTypeOf<Promise<number>>()
expectTypeOf(stub.note).toEqualTypeOf<Promise<string | undefined>>()
expectTypeOf(stub.load({ id: 1 })).toEqualTypeOf<Promise<{ id: number }>>()
expectTypeOf(stub.feed()).toEqualTypeOf<Promise<Port<number>>>()
expectTypeOf(stub.parse("1")).resolves.toBeAny()
expectTypeOf(stub.fail()).toEqualTypeOf<Promise<never>>()

// `this` is the stub, and any other instance is a copy.
expectTypeOf(stub.add(1)).toEqualTypeOf<Promise<Stub<Ledger>>>()
expectTypeOf(stub.addLater(1)).toEqualTypeOf<Promise<Stub<Ledger>>>()
expectTypeOf(stub.copy()).toEqualTypeOf<Promise<Ledger>>()
expectTypeOf(stub.entries()).toEqualTypeOf<AsyncIterable<number>>()
expectTypeOf(stub.selves()).toEqualTypeOf<AsyncIterable<Stub<Ledger>>>()
void stub.each((amount) => expectTypeOf(amount).toBeNumber())
void stub.transaction(async (inner, attempt) => {
  expectTypeOf(inner).toEqualTypeOf<Stub<Ledger>>()
  expectTypeOf(attempt).toBeNumber()
})

// A void result changes the type. A listed method does not take the defaults.
const quiet = wrap(Ledger, { args: ["EUR", 1], methods: { find: { result: "void" } } }).stub
expectTypeOf(quiet.find(1)).toEqualTypeOf<Promise<void>>()
expectTypeOf(quiet.copy()).toEqualTypeOf<Promise<Ledger>>()
const mute = wrap(new Ledger("EUR"), {
  methods: { copy: { result: "move" } },
  defaults: { result: "void" },
}).stub
expectTypeOf(mute.find(1)).toEqualTypeOf<Promise<void>>()
expectTypeOf(mute.copy()).toEqualTypeOf<Promise<Ledger>>()
expectTypeOf(mute.total).toEqualTypeOf<Promise<number>>()

const Remote = actorize(Ledger)
expectTypeOf(new Remote("EUR")).toEqualTypeOf<Stub<Ledger>>()
expectTypeOf(actorize(new Ledger("EUR")).stop()).toEqualTypeOf<Promise<"its own">>()
expectTypeOf(wrapperOf(stub)).toEqualTypeOf<Wrapper<Ledger>>()
expectTypeOf(wrap({ twice: (n: number) => 2 * n }, { local: true }).stub.twice(1)).toEqualTypeOf<
  Promise<number>
>()
expectTypeOf(wrap(new Map<string, number>()).stub.get("a")).toEqualTypeOf<
  Promise<number | undefined>
>()
expectTypeOf(
  spawn((_, given: Stub<Ledger>) => given.total, { args: [stub] }).value(),
).toEqualTypeOf<Promise<number>>()

// @ts-expect-error The constructor needs a currency.
wrap(Ledger)
// @ts-expect-error The currency is a string.
wrap(Ledger, { args: [1] })
// @ts-expect-error The same holds for an actorized class.
void new Remote(1)
// @ts-expect-error An instance takes no args.
wrap(new Ledger("EUR"), { args: ["EUR"] })
// @ts-expect-error There is no such method.
wrap(Ledger, { args: ["EUR"], methods: { add: {}, remove: {} } })
// @ts-expect-error Arguments cannot be void.
wrap(Ledger, { args: ["EUR"], defaults: { args: "void" } })
// @ts-expect-error The amount is a number.
void stub.add("1")
// @ts-expect-error Only public members are there.
void stub.secret
// @ts-expect-error Properties are read only.
stub.total = Promise.resolve(1)
// @ts-expect-error The object itself is no stub.
wrapperOf(new Ledger("EUR"))
