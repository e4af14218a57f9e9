import { inspect } from "node:util"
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
  const refuseChange = (_: object, name: string | symbol): never => {
    const what = `${address.label}.${String(name)}`
    throw invalidArgument(`Cannot change ${what} through a stub. Call a method that changes it.`)
  }
  return new Proxy(own, {
    get(_, name) {
      if (typeof name === "symbol") return Reflect.get(own, name)
      // With a `then`, no promise could ever resolve to a stub.
      if (name === "then") return undefined
      let member = members.get(name)
      if (!member) members.set(name, (member = createMember(address, connect, name)))
      return member
    },
    set: refuseChange,
    defineProperty: refuseChange,
    deleteProperty: refuseChange,
  })
}

/** Only the object knows whether `name` is a method, so this can be both called and awaited. */
function createMember(address: Address, connect: () => Connection, name: string): Function {
  const crossing = crossingOf(address.crossings, name)
  const call = (...args: unknown[]): Promise<unknown> => {
    const result: Promise<unknown> & Partial<AsyncIterable<unknown>> = connect().call(
      name,
      args,
      crossing,
    )
    result[Symbol.asyncIterator] = iterateResult
    if (name === "toJSON") result.catch(() => "JSON.stringify calls this unasked, and drops it.")
    return result
  }
  for (const key of ["then", "catch", "finally"] as const) {
    const value = (...handlers: unknown[]): unknown =>
      Reflect.apply(Promise.prototype[key], connect().read(name), handlers)
    Object.defineProperty(call, key, { value })
  }
  return call
}
