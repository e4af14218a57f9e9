/** The name of every format. The configuration's schema accepts exactly these. */
export const formats = ["text", "json", "pretty", "ecs", "gcp", "aws", "datadog", "logfmt"] as const

/** How a handler writes its records. */
export type Format = (typeof formats)[number]
