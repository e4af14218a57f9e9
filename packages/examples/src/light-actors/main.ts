// One light actor for each of a thousand accounts. Each has its own state and needs no lock.
import { Pool, Port, type Self } from "@log-shout/actor-core"

type Request = { deposit: number } | { balanceTo: Port<number> }

async function account(self: Self<Request>, opening: number): Promise<void> {
  let balance = opening
  for await (const request of self) {
    if ("deposit" in request) balance += request.deposit
    else request.balanceTo.send(balance)
  }
}

const pool = new Pool({ size: 2 })
const accounts = Array.from({ length: 1000 }, () => pool.spawn(account, { args: [100] }))

const balances = new Port<number>()
for (const each of accounts) each.send({ deposit: 5 }).send({ balanceTo: balances })

let total = 0
for (let left = accounts.length; left > 0; left--) total += await balances.receive()
console.log(`${accounts.length} accounts hold ${total}`)

// Closing the pool closes each mailbox, which ends each loop.
await pool.close()
