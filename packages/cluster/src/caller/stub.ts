import { inspect } from "node:util"
import { portable } from "@log-shout/actor-core"
import type { EntityClass } from "../entity-type.ts"
import { invalidArgument, summarize } from "../errors.ts"
import type { CallOptions } from "./call-options.ts"
import type { Caller } from "./caller.ts"
import { entityScope } from "./execution.ts"
import type { EntityStub } from "./stub-type.ts"

/** Makes the proxy whose every member calls `invoke` with its own name. */
export function createStub<Stub>(
  Class: EntityClass,
  id: string,
  invoke: (method: string, args: unknown[]) => unknown,
): Stub {
  const describe = (): string => `Stub of ${Class?.entityName ?? Class?.name}(${summarize(id)})`
  const refuseToTravel = (): never => {
    throw invalidArgument(`${describe()} belongs to this thread's node. Send its id instead.`)
  }
  const own = {
    [inspect.custom]: describe,
    [Symbol.toPrimitive]: describe,
    [portable]: refuseToTravel,
  }
  return new Proxy(own, {
    get(_, name) {
      if (typeof name === "symbol") return Reflect.get(own, name)
      // Promises and JSON.stringify look for these two on any object, and would call them.
      if (name === "then" || (name === "toJSON" && !Class?.prototype?.toJSON)) return undefined
      return (...args: unknown[]) => invoke(name, args)
    },
    set(_, name) {
      throw invalidArgument(`Cannot set ${String(name)} on a ${describe()}. Call a method instead.`)
    },
  }) as Stub
}

/** @internal */
export function stubFor<Instance extends object>(
  caller: Caller,
  Class: EntityClass<Instance>,
  id: string,
  options: CallOptions,
): EntityStub<Instance> {
  const target = { Class, id, options }
  return createStub(Class, id, (method, args) => caller.call(target, method, args))
}

/**
 * Reaches another entity from inside an entity's method, through the node that the method runs on.
 * A call that would complete a cycle of waits rejects with `ERR_CLUSTER_CYCLE`, and does not run.
 *
 * @throws ActorError if it is not called from an entity's code. Use `node.entity` there.
 */
export function entity<Instance extends object>(
  Class: EntityClass<Instance>,
  id: string,
  options: CallOptions = {},
): EntityStub<Instance> {
  const scope = entityScope.getStore()
  if (scope) return stubFor(scope.caller as Caller, Class, id, options)
  throw invalidArgument("entity() works only inside an entity's method. Use node.entity() here.")
}
