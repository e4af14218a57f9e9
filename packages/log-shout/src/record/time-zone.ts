// When the main thread assigns `process.env.TZ`, Node changes the time zone of the process, but the
// `Date` of every other thread keeps the old one. So the main thread counts such changes in shared
// memory, and after the first the other threads ask `Intl`, which does follow the process.
import { getEnvironmentData, isMainThread, setEnvironmentData } from "node:worker_threads"

const ENVIRONMENT_KEY = "log-shout/time-zone@1"

const changes =
  (getEnvironmentData(ENVIRONMENT_KEY) as Int32Array | undefined) ??
  new Int32Array(new SharedArrayBuffer(4))
setEnvironmentData(ENVIRONMENT_KEY, changes)

let lastSeenZone = process.env.TZ
let offsets: { readonly revision: number; readonly format: Intl.DateTimeFormat } | undefined

/** Tells the other threads if `TZ` has changed. It is too slow to call for every record. */
export function checkTimeZone(): void {
  if (!isMainThread || process.env.TZ === lastSeenZone) return
  lastSeenZone = process.env.TZ
  // The record that the caller writes next publishes this to its IO actor.
  Atomics.add(changes, 0, 1)
}

/** A number that changes with the time zone, for code that keeps a local time. */
export function timeZoneRevision(): number {
  return changes[0] as number
}

/** Shifts a time in milliseconds so that its UTC fields read what a local clock shows. */
export function toLocalTime(time: number): number {
  const isDateCurrent = isMainThread || timeZoneRevision() === 0
  const minutes = isDateCurrent ? -new Date(time).getTimezoneOffset() : offsetFromIntl(time)
  return time + minutes * 60_000
}

/** The minutes by which local time is ahead of UTC. */
function offsetFromIntl(time: number): number {
  const revision = timeZoneRevision()
  if (offsets?.revision !== revision) {
    offsets = { revision, format: new Intl.DateTimeFormat("en", { timeZoneName: "longOffset" }) }
  }
  const [, sign, hours = 0, minutes = 0] =
    /([+-])(\d\d):(\d\d)/.exec(offsets.format.format(time)) ?? []
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
}
