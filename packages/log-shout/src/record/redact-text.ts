/* Headers and addresses hold named values in lists and in text, where no object key shows them. */
import { REDACTED } from "./marks.ts"
import type { Redaction } from "./redaction.ts"

const HEADERS_KEY = /(?:header|trailer)s?(?:list|text)?$/i
const HEADER_LINE = /^(:?[^\s:]+)(:[ \t]*).*(?:\r?\n[ \t].*)*/gm
const QUERY_PARAMETER = /([?&#])([^=&#]+)=[^&#]*/g
const USER_INFO = /^([a-z][\w+.-]*:\/\/)([^/?#:]*)(:[^/?#]*)?@/i

/** No record can hold more items, so the rest of a longer list need not be looked at. */
const LONGEST_HEADER_LIST = 100_000

/** Whether a key is named like `headers`, `rawHeaders`, `rawTrailers` or `_header`. */
export function isHeadersKey(key: string): boolean {
  // Few keys have an "r" this near their end, so most are spared the regular expression.
  const { length } = key
  if (length < "header".length) return false
  const isR = (fromEnd: number) => (key.charCodeAt(length - fromEnd) | 0x20) === 0x72
  return (isR(1) || isR(2) || isR(5) || isR(6)) && HEADERS_KEY.test(key)
}

/**
 * A copy of headers with the values that `redaction` names masked. They may be `name: value` lines,
 * or a list of such lines, of `{ name, value }` objects, or of names and values in turn.
 */
export function maskHeaders(headers: string | readonly unknown[], redaction: Redaction): unknown {
  const hides = (name: unknown) =>
    (typeof name === "string" || Buffer.isBuffer(name)) && redaction.key(String(name)).rule
  if (typeof headers === "string") {
    return headers.replace(HEADER_LINE, (line, name: string, colon: string) =>
      hides(name) ? name + colon + REDACTED : line,
    )
  }
  return headers.slice(0, LONGEST_HEADER_LIST).map((item, index) => {
    if (index % 2 === 1 && hides(headers[index - 1])) return REDACTED
    if (typeof item === "string") return maskHeaders(item, redaction)
    if (Array.isArray(item)) return hides(item[0]) ? [item[0], REDACTED] : item
    const { name } = (item ?? {}) as { name?: unknown }
    return hides(name) ? { name, value: REDACTED } : item
  })
}

/** An address with the query parameters, `username` and `password` that `redaction` names masked. */
export function maskAddress(address: string, redaction: Redaction | undefined): string {
  if (redaction === undefined) return address
  const hides = (name: string) => redaction.key(name).rule !== undefined
  return address
    .replace(USER_INFO, (_, scheme: string, user: string, password = "") => {
      const shownPassword = password !== "" && hides("password") ? `:${REDACTED}` : password
      return `${scheme}${hides("username") ? REDACTED : user}${shownPassword}@`
    })
    .replace(QUERY_PARAMETER, (parameter, separator: string, name: string) => {
      const [decoded = name] = new URLSearchParams(name).keys()
      // Query parsers read `user[password]` and `token[]` as nested keys.
      return hides(decoded) || decoded.split(/[[\]]/).some(hides)
        ? `${separator}${name}=${REDACTED}`
        : parameter
    })
}
