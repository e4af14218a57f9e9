import { parseSync } from "oxc-parser"
import { nodesIn } from "../syntax.mjs"

/**
 * webpack 5.114's minifier changes the meaning of `typeof x === "object" && x !== null` inside many
 * larger conditions, and our bundles carry dozens of them, from other packages too. This writes the
 * null check as `!!x` (or `!x`), which means the same there and which the minifier leaves alone.
 * Spaces keep the length, so the source map stays right.
 */
export function rewriteNullChecks(code) {
  const textOf = ({ start, end }) => code.slice(start, end)
  const characters = code.split("")
  for (const node of nodesIn(parseSync("bundle.js", code, { preserveParens: false }).program)) {
    if (node.type !== "LogicalExpression" || node.operator === "??") continue
    const isAnd = node.operator === "&&"
    const neighbours = [
      node.left.operator === node.operator ? node.left.right : node.left,
      node.right,
    ]
    for (const [typeCheck, nullCheck] of [neighbours, neighbours.toReversed()]) {
      const typeOf = comparedWith(typeCheck, "object", isAnd)
      const value = comparedWith(nullCheck, null, !isAnd)
      if (typeOf?.operator !== "typeof" || !value || textOf(typeOf.argument) !== textOf(value))
        continue
      const rewritten = `${isAnd ? "!!" : "!"}${textOf(value)}`.padEnd(textOf(nullCheck).length)
      characters.splice(nullCheck.start, rewritten.length, ...rewritten.split(""))
    }
  }
  return characters.join("")
}

/** The `x` of `x === literal` if `isEqual`, or of `x !== literal` if not. Loose forms count too. */
function comparedWith({ type, operator, left, right }, literal, isEqual) {
  const isMatch = type === "BinaryExpression" && (isEqual ? /^===?$/ : /^!==?$/).test(operator)
  return isMatch && right.type === "Literal" && right.value === literal ? left : undefined
}
