import { type Node, parseExpressionAt } from "acorn"
import { invalidArgument, summarize } from "./errors.ts"
import { checkName } from "./limits.ts"

/** A class whose instances live in a cluster. Each is made by `new Class(id)` at its first call. */
export interface EntityClass<Instance extends object = object> {
  new (id: string): Instance
  /** The name under which nodes and the database know the class. Default: the class's name. */
  readonly entityName?: string | undefined
  /** Whether the state is stored after each call. A durable class needs an `entityName`. */
  readonly durable?: boolean | undefined
}

/** A class that has been checked, and what a node needs to know of it. */
export interface EntityType {
  readonly name: string
  readonly Class: EntityClass
  readonly isDurable: boolean
  /** Whether the class gives its own state through `snapshot` and `restore`. */
  readonly hasSnapshot: boolean
  readonly methods: ReadonlySet<string>
}

const checkedTypes = new WeakMap<EntityClass, EntityType>()

/** @throws ActorError if the class cannot be an entity. */
export function entityTypeOf(Class: EntityClass): EntityType {
  let type = checkedTypes.get(Class)
  if (!type) checkedTypes.set(Class, (type = checkClass(Class)))
  return type
}

function checkClass(Class: EntityClass): EntityType {
  if (typeof Class !== "function" || !Class.prototype) {
    throw invalidArgument(`An entity must be given by its class, not by ${summarize(Class)}.`)
  }
  const name = Class.entityName ?? Class.name
  checkName(`The static entityName of ${Class.name || "a class without a name"}`, name)
  const { durable: isDurable = false } = Class
  if (typeof isDurable !== "boolean") {
    throw invalidArgument(`${name}.durable must be true or false, not ${summarize(isDurable)}.`)
  }

  const prototypes = prototypesOf(Class)
  const methods = methodsOf(prototypes)
  const hasSnapshot = isDurable && methods.has("snapshot") && methods.has("restore")
  if (hasSnapshot) for (const hook of ["snapshot", "restore"]) methods.delete(hook)
  if (isDurable && Class.entityName === undefined) {
    throw invalidArgument(
      `The durable class ${name} needs a name that survives renaming and minifying. Add: static entityName = "${name}"`,
    )
  }
  const hidden = isDurable && !hasSnapshot && prototypes.map(hiddenStateOf).find(Boolean)
  if (hidden) {
    throw invalidArgument(
      `The durable class ${name} has ${hidden}, which cannot be read to be stored. Give it both snapshot() and restore(state).`,
    )
  }
  return { name, Class, isDurable, hasSnapshot, methods }
}

/** The prototypes of a class and of its base classes, without `Object.prototype`. */
function prototypesOf(Class: EntityClass): object[] {
  const prototypes: object[] = []
  for (let at = Class.prototype; Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    prototypes.push(at)
  }
  return prototypes
}

function methodsOf(prototypes: readonly object[]): Set<string> {
  const members = Object.assign({}, ...prototypes.map(Object.getOwnPropertyDescriptors).reverse())
  const isMethod = (name: string): boolean => typeof members[name].value === "function"
  return new Set(Object.keys(members).filter((name) => name !== "constructor" && isMethod(name)))
}

/** What TypeScript, esbuild, Babel and SWC turn the use of a private field into for old targets. */
const COMPILED_PRIVATE_FIELD =
  /(?:_private|classPrivateField|_class_private_field_)(?:get|set|wrapper|update)[\d$]*["'\])]*\(/i

/** Describes any state that a class keeps outside its instances' ordinary fields. */
function hiddenStateOf({ constructor: Class }: object): string | undefined {
  const source = Function.prototype.toString.call(Class)
  if (/\{\s*\[native code\]\s*\}$/.test(source)) return `the content of a built-in ${Class.name}`
  if (COMPILED_PRIVATE_FIELD.test(source)) return "#private fields"
  if (!source.startsWith("class") || !source.includes("#")) return undefined
  const field = privateFieldIn(source)
  return field && `the private field #${field}`
}

interface ClassNode extends Node {
  body: { body: Array<{ type: string; static?: boolean; key?: { type: string; name?: string } }> }
}

/** Only a parser can tell a private field from a private method, or from a "#" in a string. */
function privateFieldIn(source: string): string | undefined {
  const { body } = parseExpressionAt(source, 0, {
    ecmaVersion: "latest",
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    checkPrivateFields: false,
  }) as unknown as ClassNode
  return body.body.find(
    (member) =>
      member.type === "PropertyDefinition" &&
      !member.static &&
      member.key?.type === "PrivateIdentifier",
  )?.key?.name
}
