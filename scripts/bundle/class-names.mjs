import { parseSync } from "oxc-parser"
import { nodesIn } from "../syntax.mjs"

/**
 * esbuild writes a class that mentions itself as `Port = class _Port`, which users would then see
 * in inspection and in stack traces. Its `keepNames` would cost a call for every closure made.
 * This puts a space in place of the underscore, so the source map stays right.
 */
export function restoreClassNames(code) {
  const underscores = nodesIn(parseSync("bundle.js", code).program).flatMap((node) => {
    const [variable, value] = [node.id ?? node.left, node.init ?? node.right]
    if (value?.type !== "ClassExpression" || value.id?.name !== `_${variable?.name}`) return []
    return nodesIn(value)
      .filter(({ type, name }) => type === "Identifier" && name === value.id.name)
      .map(({ start }) => start)
  })
  const characters = code.split("")
  for (const index of underscores) characters[index] = " "
  return characters.join("")
}
