const MICROSECONDS = 1e6

/** The second that a time in microseconds falls in. */
export function secondOf(time: number): number {
  return Math.floor(time / MICROSECONDS)
}

/** How many microseconds into its second a time is. */
export function fractionOf(time: number): number {
  return time - secondOf(time) * MICROSECONDS
}

/** `2025-10-04 10:50:55`, in the local time zone. */
export function localDateTime(second: number): string {
  const offset = new Date(second * 1000).getTimezoneOffset() * 60
  return new Date((second - offset) * 1000).toISOString().slice(0, 19).replace("T", " ")
}
