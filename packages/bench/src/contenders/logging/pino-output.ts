// pino's ways to write, by the job's mode.
import { once } from "node:events"
import fs from "node:fs"
import pino from "pino"
import type { Job } from "../../work/job.ts"
import { type Subject, untilLastRecord } from "./trials.ts"

// A destination calls fsync as it closes. log-shout does not, so pino is spared it too.
Object.assign(fs, { fsync: (_fd: number, done: () => void) => done() })

/** A path or a file descriptor. */
type Target = string | number

type Output = Pick<Subject, "ready" | "drain"> & { readonly stream: pino.DestinationStream }

const modes: Record<string, { sync: boolean; minLength?: number }> = {
  sync: { sync: true },
  buffered: { sync: false, minLength: 4096 },
  "buffered sync": { sync: true, minLength: 4096 },
}

function inThisThread(files: readonly Target[], mode: string): Output {
  const streams = files.map((dest) => pino.destination({ dest, ...modes[mode] }))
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

function inWorker(destinations: readonly Target[], files: readonly string[]): Output {
  const targets = destinations.map((destination) => ({
    target: "pino/file",
    options: { destination },
  }))
  const stream = pino.transport(
    targets.length > 1 ? { targets } : (targets[0] as (typeof targets)[0]),
  )
  return { stream, ready: () => once(stream, "ready"), drain: () => untilLastRecord(files) }
}

export function outputFor({ files = [], mode = "sync", isPiped }: Job): Output {
  const destinations = isPiped ? [1] : files
  return mode === "worker" ? inWorker(destinations, files) : inThisThread(destinations, mode)
}
