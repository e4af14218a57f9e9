/** No UTF-16 code unit takes more bytes in a line than an escape such as `\u001b` does. */
export const MAX_WRITTEN_SIZE = 6

/** How many code units of `text`, in whole characters, take at most `size` bytes in a line. */
export function unitsThatFit(text: string, size: number): number {
  let count = 0
  let room = size
  while (count < text.length) {
    const code = text.codePointAt(count) as number
    room -= writtenSize(code)
    if (room < 0) break
    count += code > 0xffff ? 2 : 1
  }
  return count
}

function writtenSize(code: number): number {
  if (code === 0x09 || code === 0x0a || code === 0x0d || code === 0x22 || code === 0x5c) return 2
  if (code < 0x20 || (code >= 0x7f && code <= 0x9f)) return MAX_WRITTEN_SIZE
  if (code < 0x80) return 1
  if (code < 0x800) return 2
  return code > 0xffff ? 4 : 3
}
