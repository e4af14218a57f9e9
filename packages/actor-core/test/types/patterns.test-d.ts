import { type Actor, Pool, type Self, supervise } from "@log-shout/actor-core"
import { expectTypeOf } from "vitest"

const pool = new Pool()
const double = async (_self: Self, n: number) => 2 * n

expectTypeOf(pool.run(double, { args: [1], timeout: 5 })).toEqualTypeOf<Promise<number>>()
// @ts-expect-error the argument must be a number
pool.run(double, { args: ["1"] })
// @ts-expect-error the argument is required
pool.run(double)

const listen = async (self: Self<string>) => (await self.receive()).length
expectTypeOf(pool.spawn(listen)).toEqualTypeOf<Actor<number, string>>()
expectTypeOf(supervise(listen, { restart: "permanent" })).toEqualTypeOf<Actor<number, string>>()
// @ts-expect-error the mailbox takes strings
supervise(listen).send(1)
