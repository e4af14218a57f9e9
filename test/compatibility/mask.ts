/** Replaces what differs from one run to the next: times, process and thread ids, and the host. */
export const mask = (output: string) =>
  output
    .replace(/\[\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{6} #\d+\/\d+\]/g, "[TIME #PID/THREAD]")
    .replace(/"(time|pid|thread|threadId)":[\d.]+/g, '"$1":0')
    .replace(/"hostname":"[^"]*"/g, '"hostname":"HOST"')
