import { levelOf, severities } from "../../record/levels.ts"

/** The message in which pino tells a transport how its lines name levels, messages and errors. */
export function pinoConfigMessage(): object {
  const labels = Object.fromEntries(Object.values(severities).map((one) => [one, levelOf(one)]))
  const levels = { labels, values: { ...severities } }
  return { code: "PINO_CONFIG", config: { levels, messageKey: "msg", errorKey: "err" } }
}

/**
 * Makes this thread look like the one in which pino runs a transport. It must be called before the
 * transport is loaded.
 *
 * With `expectPinoConfig`, pino-abstract-transport fails unless `workerData` promises the config
 * message, and then waits for that message on `parentPort`. The transport gets a port of its own,
 * so that neither this message nor any that it posts can reach actor-core.
 */
export function imitatePinoThread(options: unknown): void {
  const threads = process.getBuiltinModule("node:worker_threads")
  const { port1, port2 } = new threads.MessageChannel()
  // The listener discards what the transport posts, which would otherwise pile up.
  port1.on("message", () => {}).postMessage(pinoConfigMessage())
  const workerData = { ...Object(options), pinoWillSendConfig: true }
  Object.assign(threads, { parentPort: port2, workerData: { ...threads.workerData, workerData } })
}
