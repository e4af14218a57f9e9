// Three actors share one SQLite connection through one wrapper.
import { type Self, type Stub, spawn, type Wrapper, wrap } from "@log-shout/actor-core"
import { Bank } from "./bank.ts"

const owners = ["a", "b", "c"]

/** Pays `amount` into the reserve until the money runs out, and gives the number of payments. */
async function pay(_: Self, bank: Stub<Bank>, owner: string, amount: number): Promise<number> {
  for (let payments = 0; ; payments++) {
    try {
      await bank.transaction(async () => {
        await bank.adjust("reserve", amount)
        await bank.adjust(owner, -amount)
      })
    } catch (error) {
      if (String(error).includes("CHECK constraint")) return payments
      throw error
    }
  }
}

async function trade(title: string, bank: Wrapper<Bank>): Promise<void> {
  const payers = owners.map((owner, n) => spawn(pay, { args: [bank.stub, owner, 7 + n] }))
  const payments = await Promise.all(payers.map((payer) => payer.value()))
  console.log(`${title}: ${payments.join(", ")} payments`)
  for await (const line of bank.stub.balances()) console.log(`  ${line}`)
  await bank.stub.close()
  await bank.stop().join()
}

const accounts = [...owners, "reserve"]
await trade("In its own actor", wrap(Bank, { args: ["remote.db", accounts] }))
await trade("Served locally", wrap(new Bank("local.db", accounts), { local: true }))
