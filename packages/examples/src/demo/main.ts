// What `npm start` runs: a YAML file fans records out to the console and to a file, from the main
// thread and from an actor that computes a value.
import { spawn } from "@log-shout/actor-core"
import { configure, getLogger, type Logger } from "log-shout"

await configure({ path: new URL("log_shout.yml", import.meta.url) })

const logger = getLogger("demo")
logger.info("Hello from LogShout")

const counter = spawn(
  (_self, log: Logger, limit: number) => {
    log.debug("Sieving on a thread of my own", { limit })
    const isComposite = new Uint8Array(limit)
    let primes = 0
    for (let n = 2; n < limit; n++) {
      if (isComposite[n]) continue
      primes++
      for (let multiple = n * n; multiple < limit; multiple += n) isComposite[multiple] = 1
    }
    return primes
  },
  { name: "primes", args: [getLogger("demo.primes"), 1_000_000] },
)

logger.info("The actor has counted", { primes: await counter.value() })
logger.info("These records are also in demo.log, as JSON")
