import { invalidArgument } from "../errors.ts"

/**
 * Gives a new instance its stored fields, which an earlier version of its class may have written.
 *
 * @throws ActorError if the state does not fit the class, since either loading or dropping it would
 * give wrong answers.
 */
export function loadFields(object: object, state: unknown, address: string): void {
  const refuse = (reason: string): never => {
    throw invalidArgument(
      `The stored state of ${address} does not fit its class: ${reason}. Give the class both snapshot() and restore(state), and convert the state there.`,
    )
  }
  if (Object.prototype.toString.call(state) !== "[object Object]") {
    refuse("it came from snapshot(), and is not an object of fields")
  }
  for (const name of Object.keys(state as object)) {
    const isClassMember = name in object && !Object.hasOwn(object, name) && !(name in {})
    if (isClassMember) refuse(`the field "${name}" would hide the method or accessor of that name`)
  }
  Object.defineProperties(object, Object.getOwnPropertyDescriptors(state))
}
