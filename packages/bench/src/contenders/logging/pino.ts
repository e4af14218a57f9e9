import { once } from "node:events"
import fs from "node:fs"
import pino from "pino"
import { enter, type Subject, untilLastRecord } from "./trials.ts"

// A destination calls fsync as it closes. log-shout does not, so pino is spared it too.
Object.assign(fs, { fsync: (_fd: number, done: () => void) => done() })

type Output = Pick<Subject, "ready" | "drain"> & { readonly stream: pino.DestinationStream }

const destinations: Record<string, { sync: boolean; minLength?: number }> = {
  sync: { sync: true },
  buffered: { sync: false, minLength: 4096 },
  "buffered sync": { sync: true, minLength: 4096 },
}

function inThisThread(files: readonly string[], mode: string): Output {
  const streams = files.map((dest) => pino.destination({ dest, ...destinations[mode] }))
  const all = (event: string) => Promise.all(streams.map((stream) => once(stream, event)))
  const opened = all("ready")
  return {
    stream: streams.length > 1 ? pino.multistream(streams) : (streams[0] as pino.DestinationStream),
    ready: () => opened,
    drain() {
      const closed = all("close")
      for (const stream of streams) stream.end()
      return closed
    },
  }
}

function inWorker(files: readonly string[]): Output {
  const targets = files.map((destination) => ({ target: "pino/file", options: { destination } }))
  const stream = pino.transport(
    targets.length > 1 ? { targets } : (targets[0] as (typeof targets)[0]),
  )
  return { stream, ready: () => once(stream, "ready"), drain: () => untilLastRecord(files) }
}

await enter({
  open({ files = [], mode = "sync" }, bindings) {
    const { stream, ready, drain } = mode === "worker" ? inWorker(files) : inThisThread(files, mode)
    const root = pino({ name: "app" }, stream)
    const logger = bindings ? root.child(bindings) : root
    return {
      info: (message, fields) => (fields ? logger.info(fields, message) : logger.info(message)),
      debug: (message, fields) => logger.debug(fields, message),
      ready,
      drain,
    }
  },
})
