// Logs the numbers from the first argument up to the second. The logs folder holds 0 to 59.
import { flush, getLogger, shutdown } from "log-shout"

const [from, to] = process.argv.slice(2).map(Number)
for (let n = from; n < to; n++) {
  getLogger("rotating").info(`Record ${n}`)
  await flush()
}
await shutdown()
