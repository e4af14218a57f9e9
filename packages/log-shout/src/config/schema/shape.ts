import type * as SchemaAST from "effect/SchemaAST"

// Questions about a part of the schema, for the steps that follow it through a configuration.

/** The words that a part of the schema allows, if it is a choice of words. */
export function wordsOf(ast: SchemaAST.AST): string[] {
  if (ast._tag === "Literal") return [String(ast.literal)]
  return ast._tag === "Union" ? ast.types.flatMap(wordsOf) : []
}

/** The keys that a section allows. */
export function keysOf(ast: SchemaAST.AST): string[] {
  return ast._tag === "Objects" ? ast.propertySignatures.map(({ name }) => String(name)) : []
}

/** The schema of the value under a key, if the section allows that key. */
export function memberOf(ast: SchemaAST.AST, key: string): SchemaAST.AST | undefined {
  if (ast._tag !== "Objects") return undefined
  return (ast.propertySignatures.find(({ name }) => name === key) ?? ast.indexSignatures[0])?.type
}

/** The sections that a union chooses between by their `type`. */
export function variantsOf(ast: SchemaAST.AST): Map<string, SchemaAST.AST> {
  const members = ast._tag === "Union" ? ast.types : []
  return new Map(
    members.flatMap((member) => {
      const type = memberOf(member, "type")
      return type ? wordsOf(type).map((word) => [word, member] as const) : []
    }),
  )
}
