import { inspect, types } from "node:util"
import { invalidArgument } from "../../errors.ts"
import { type PortableForm, portable } from "../../sharing/portable.ts"
import type { Address } from "./address.ts"
import type { Connection } from "./connection.ts"
import { crossingOf } from "./crossing.ts"
import { iterateResult } from "./remote-stream.ts"

/** Makes the proxy whose members are the object's. `connect` gives the running actor's connection. */
export function createStub(
  address: Address,
  connect: () => Connection,
  form: PortableForm,
): object {
  const describe = (): string => `Stub of ${address.label}`
  const own = { [portable]: () => form, [inspect.custom]: describe, [Symbol.toPrimitive]: describe }
  const members = new Map<string, Function>()
  return new Proxy(own, {
    get(_, name) {
      if (typeof name === "symbol") return Reflect.get(own, name)
      // With a `then`, no promise could ever resolve to a stub.
      if (name === "then") return undefined
      let member = members.get(name)
      if (!member) members.set(name, (member = createMember(address, connect, [name])))
      return member
    },
    ...refuseChanges(address.label),
  })
}

/** The names of the methods of `object`, found without running any of its getters. */
export function methodNamesOf(object: object | null | undefined): string[] {
  if (!object || object === Object.prototype || types.isProxy(object)) return []
  // An array or a buffer has an own key for each element, and none of them is a method.
  const own =
    Array.isArray(object) || ArrayBuffer.isView(object) ? [] : Object.getOwnPropertyNames(object)
  const methods = own.filter(
    (name) => typeof Object.getOwnPropertyDescriptor(object, name)?.value === "function",
  )
  return [...methods, ...methodNamesOf(Object.getPrototypeOf(object))]
}

/** What a member takes from `Function.prototype`, in case it is a method. */
const FUNCTION_KEYS = new Set(["apply", "bind", "call", "constructor", "toString", "valueOf"])

/**
 * Makes `stub.a`, or `stub.a.b` for the path `["a", "b"]`. Only the object knows whether that is a
 * method or a property, so the member can be both called and awaited.
 */
function createMember(address: Address, connect: () => Connection, path: string[]): Function {
  const [name = ""] = path
  const label = [address.label, ...path].join(".")
  const member = path.length === 1 ? createMethod(address, connect, name) : () => refuseCall(label)
  for (const key of ["then", "catch", "finally"] as const) {
    const value = (...handlers: unknown[]): unknown =>
      Reflect.apply(Promise.prototype[key], connect().read(path), handlers)
    Object.defineProperty(member, key, { value })
  }
  if (path.length === 1 && address.methodNames.includes(name)) return member
  return new Proxy(member, {
    get(_, key) {
      if (key === "toJSON") return undefined
      const isOwn = key === "then" || key === "catch" || key === "finally"
      if (typeof key === "symbol" || isOwn || FUNCTION_KEYS.has(key))
        return Reflect.get(member, key)
      return createMember(address, connect, [...path, key])
    },
    ...refuseChanges(label),
  })
}

function createMethod(address: Address, connect: () => Connection, name: string): Function {
  const crossing = crossingOf(address.crossings, name)
  return (...args: unknown[]): Promise<unknown> => {
    const result: Promise<unknown> & Partial<AsyncIterable<unknown>> = connect().call(
      name,
      args,
      crossing,
    )
    result[Symbol.asyncIterator] = iterateResult
    if (name === "toJSON") result.catch(() => "JSON.stringify calls this, and drops the promise.")
    return result
  }
}

function refuseCall(label: string): never {
  throw invalidArgument(
    `Cannot call ${label} through a stub, which reaches only the object's own methods. ` +
      "Give the object a method that makes this call.",
  )
}

function refuseChanges<T extends object>(label: string): ProxyHandler<T> {
  const refuse = (_: object, name: string | symbol): never => {
    const what = `${label}.${String(name)}`
    throw invalidArgument(`Cannot change ${what} through a stub. Call a method that changes it.`)
  }
  return { set: refuse, defineProperty: refuse, deleteProperty: refuse }
}
