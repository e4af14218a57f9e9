import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { root } from "./run.ts"

const folders = [
  ".",
  "docs",
  ...readdirSync(join(root, "docs"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => `docs/${entry.name}`),
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}`),
]

/** Every page of the manual, by its path from the root. */
export const pages = folders
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(folder, name)))
  .filter((page) => page.endsWith(".md"))

export const textOf = (page: string) => readFileSync(join(root, page), "utf8")

export const fenced = /^( *)```(.*)\n([\s\S]*?)^ *```$/gm

/**
 * The code blocks of a page. `kind` is what follows the backticks, such as `ts` or `ts run`. A block
 * of the kind `ts file=NAME` is among the `files` of every block on its page, which may import it.
 */
export function blocksOf(page: string) {
  const text = textOf(page)
  const found = [...text.matchAll(fenced)].map(
    ({ 1: indent, 2: kind = "", 3: code = "", index }) => ({
      place: `${page}:${text.slice(0, index).split("\n").length}`,
      kind: kind.trim(),
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
    }),
  )
  const files = found.flatMap(({ kind, code }) => {
    const name = / file=(\S+)/.exec(kind)?.[1]
    return name ? { name, code } : []
  })
  return found.map((block) => ({ ...block, files }))
}

/** Every code block of the manual. */
export const blocks = pages.flatMap(blocksOf)
