import { resolve } from "node:path"
import type { HandlerType } from "../handler-type.ts"
import { expandPath } from "../path-option.ts"
import { formatAge, formatSize } from "../quantities.ts"
import { FileDestination } from "./destination.ts"
import { type FileSpec, options, type RotationSpec } from "./options.ts"
import { preopen, releasePreopened, usePreopened } from "./preopen.ts"

export type FileType = HandlerType<typeof options, FileSpec>

export const file: FileType = {
  options,
  check({ rotate }, report) {
    const { size, every, keep, maxAge, compress }: RotationSpec = Object(rotate)
    if ((size ?? every) === undefined && ((keep ?? maxAge) !== undefined || compress === true)) {
      report("rotate", "Nothing says when to rotate. Add size or every.")
    }
  },
  resolve({ path, rotate = {} }) {
    const rotates = Object.values(rotate).some((value) => value !== false)
    return {
      path: resolve(expandPath(path)),
      ...(rotates && { rotate: { compress: false, ...rotate } }),
    }
  },
  identify: ({ path }) => path,
  describe: ({ path, rotate }) => (rotate ? `${path} (${describeRotation(rotate)})` : path),
  execution: "synchronous",
  prepare: ({ path }) => preopen(path),
  release: releasePreopened,
  open: (spec, { metrics, prepared }) =>
    new FileDestination(spec, metrics, prepared && usePreopened(prepared)),
}

function describeRotation({ size, every, keep, maxAge, compress }: RotationSpec): string {
  const when = [size && `at ${formatSize(size)}`, every && `every ${every}`].filter(Boolean)
  const kept = `${keep ?? "all"}${maxAge ? ` for ${formatAge(maxAge)}` : ""}`
  return `rotated ${when.join(" and ")}, keeping ${kept}${compress ? ", compressed" : ""}`
}
