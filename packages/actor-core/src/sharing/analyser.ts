// The build makes this file a text of its own, so that the parser costs nothing until it is used.
import {
  type CallExpression,
  type MethodDefinition,
  type Node,
  parse,
  type VariableDeclarator,
} from "acorn"
import { analyze } from "eslint-scope"
// @ts-expect-error Node allows no named imports from JSON, but they let the bundler drop the rest.
import { es2026, nodeBuiltin } from "globals/globals.json"

/** What a function's source needs from outside itself. */
export interface Analysis {
  /** An expression that evaluates to the function, rewritten to use the {@link PlaceholderNames}. */
  readonly expression: string
  /** The outer names that it mentions, `this` among them. */
  readonly outer: ReadonlyArray<{ name: string; assigned: boolean; standard: boolean }>
  /** The offset in the source that V8 reports as the function's position. */
  readonly anchor: number
  /** The offset in the source at which each statement starts, in order. */
  readonly statements: readonly number[]
}

/** The names that stand for `import()`, `import.meta` and the helper that vite imports for `using`. */
export interface PlaceholderNames {
  readonly call: string
  readonly meta: string
  readonly using: string
}

type Program = Parameters<typeof analyze>[0]
type Edit = readonly [start: number, end: number, text: string]

const IMPORTED_CALL = /^\(0, ?__vi(te_ssr)?_import_\d+__\.default\)\(\)$/

/** @throws SyntaxError if the source is not a function, class or method that stands alone. */
export function analyse(source: string, names: PlaceholderNames): Analysis {
  const wrapped = asExpression(source)
  const expression = rewriteImports(wrapped, names)
  const program = parseExpression(expression)
  const scopes = analyze(program as unknown as Program, {
    ecmaVersion: 2026,
    sourceType: "module",
    // Resolve names statically even beside eval().
    optimistic: true,
    ignoreEval: true,
  })

  const assigned = new Map<string, boolean>()
  for (const reference of scopes.globalScope?.through ?? []) {
    const { name } = reference.identifier
    assigned.set(name, assigned.get(name) || reference.isWrite())
  }
  if (usesOuterThis(program)) assigned.set("this", false)

  const outer = [...assigned].map(([name, assigned]) => ({
    name,
    assigned,
    standard: Object.hasOwn(es2026, name) || Object.hasOwn(nodeBuiltin, name),
  }))
  return { expression, outer, ...positionsIn(wrapped, source) }
}

function positionsIn(wrapped: string, source: string): Pick<Analysis, "anchor" | "statements"> {
  const prefix = wrapped.lastIndexOf(source)
  const nodes = descendantsOf(parseExpression(wrapped)).filter(({ start }) => start >= prefix)
  const statements = nodes
    .filter(({ type }) => /(?<!Block)Statement$|Declaration$/.test(type))
    .map(({ start }) => start - prefix)
    .sort((a, b) => a - b)
  const [root] = nodes
  if (root?.type === "ArrowFunctionExpression") return { anchor: 0, statements }
  if (root?.type !== "ClassExpression") return { anchor: source.indexOf("("), statements }
  const members = childrenOf(childrenOf(root).at(-1) as Node) as MethodDefinition[]
  const start = members.find(({ kind }) => kind === "constructor")?.value.start ?? prefix
  return { anchor: start - prefix, statements }
}

function parseExpression(text: string): Node {
  return parse(text, { ecmaVersion: "latest", sourceType: "module", ranges: true })
}

/** The source of a method, `run(self) {}`, is an expression only inside an object literal. */
function asExpression(source: string): string {
  try {
    parseExpression(`(${source})`)
    return `(${source})`
  } catch (notAFunction) {
    const method = `Object.values({${source}})[0]`
    try {
      parseExpression(method)
    } catch {
      throw notAFunction
    }
    return method
  }
}

function rewriteImports(expression: string, names: PlaceholderNames): string {
  if (!expression.includes("import")) return expression
  const edits: Edit[] = []
  for (const node of descendantsOf(parseExpression(expression))) {
    const isImport = expression.startsWith("import", node.start)
    if (node.type === "ImportExpression") {
      edits.push([node.start, node.start + "import".length, names.call])
    } else if (node.type === "MetaProperty" && isImport) {
      edits.push([node.start, node.end, names.meta])
    } else if (node.type === "VariableDeclarator") {
      const { id, init } = node as VariableDeclarator
      const declared = expression.slice(id.start, id.end)
      const isHelper = init && IMPORTED_CALL.test(expression.slice(init.start, init.end))
      if (isHelper && /^_usingCtx\d*$/.test(declared))
        edits.push([init.start, init.end, `${names.using}()`])
    }
  }
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, name]) => text.slice(0, start) + name + text.slice(end), expression)
}

/** Only an arrow function sees the `this` around it; functions and class bodies have their own. */
function usesOuterThis(node: Node): boolean {
  if (node.type === "ThisExpression") return true
  if (/^(Function(Expression|Declaration)|ClassBody)$/.test(node.type)) return false
  // TypeScript passes `this` to every async function that it lowers, needed or not.
  const { callee, arguments: [self, , , steps] = [] } = node as CallExpression
  if (callee?.type === "Identifier" && callee.name === "__awaiter" && self && steps) {
    return usesOuterThis(self) && childrenOf(steps).some(usesOuterThis)
  }
  return childrenOf(node).some(usesOuterThis)
}

function descendantsOf(node: Node): Node[] {
  return childrenOf(node).flatMap((child) => [child, ...descendantsOf(child)])
}

function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value): value is Node => typeof value?.type === "string")
}
