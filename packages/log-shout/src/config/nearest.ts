/** Longer words get no suggestion, because comparing them takes quadratic time. */
const longestWord = 64

/** The valid word that `word` was most likely meant to be, if any is close. */
export function nearestWord(word: string, valid: readonly string[]): string | undefined {
  if (word.length > longestWord) return undefined
  const typed = fold(word)
  let nearest: string | undefined
  let least = Math.max(1, Math.round(typed.length / 3)) + 1
  for (const candidate of valid) {
    const meant = fold(candidate)
    if (Math.abs(meant.length - typed.length) >= least) continue
    const edits = editDistance(typed, meant)
    if (edits < least) [nearest, least] = [candidate, edits]
  }
  return nearest ?? valid.find((candidate) => overlaps(typed, fold(candidate)))
}

/** Makes `default_level` and `DefaultLevel` the same word as `defaultLevel`. */
function fold(word: string): string {
  return word
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]/g, "")
}

/** Whether one word starts or ends the other, as `err` does `error` and `path` does `filePath`. */
function overlaps(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a]
  return short.length >= 3 && (long.startsWith(short) || long.endsWith(short))
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const width = b.length + 1
  const table = new Uint8Array((a.length + 1) * width)
  const cost = (i: number, j: number): number => table[i * width + j] ?? 0
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let best = i + j
      if (i > 0 && j > 0) {
        const replace = cost(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1)
        best = Math.min(replace, cost(i - 1, j) + 1, cost(i, j - 1) + 1)
      }
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        best = Math.min(best, cost(i - 2, j - 2) + 1)
      }
      table[i * width + j] = best
    }
  }
  return cost(a.length, b.length)
}
