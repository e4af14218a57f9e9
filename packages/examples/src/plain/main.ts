// Plain TypeScript: loggers by name and by class, bound fields, redaction, errors and lazy messages.
import { configure, getLogger, Loggable } from "log-shout"

interface Order {
  readonly id: number
  readonly card: string
  readonly prices: readonly number[]
}

class Checkout extends Loggable {
  pay({ id, card, prices }: Order): void {
    const logger = this.logger.child({ orderId: id })
    logger.debug(() => `Adding up ${prices.join(" + ")}`)
    if (prices.length === 0) throw new RangeError(`Order ${id} is empty`)
    logger.info("Paid", { card, total: prices.reduce((sum, price) => sum + price) })
  }
}

// A log_shout.yml in the working directory would be found without this call.
await configure({ path: new URL("log_shout.yml", import.meta.url) })

const logger = getLogger("shop")
const orders: Order[] = [
  { id: 1, card: "4111 1111 1111 1111", prices: [12, 30] },
  { id: 2, card: "5555 5555 5555 4444", prices: [] },
]

logger.info("Taking %d orders", orders.length)
for (const order of orders) {
  try {
    new Checkout().pay(order)
  } catch (error) {
    logger.error("Checkout failed", error)
  }
}
// There is nothing to flush: every record is written before the process ends.
