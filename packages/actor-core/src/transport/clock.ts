const { uptime } = process

/** Monotonic milliseconds. Unlike `performance`, this needs no module and is never faked. */
export const now = (): number => uptime() * 1000
