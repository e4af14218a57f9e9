import { type CommonSpec, commonDefaults, commonOptions } from "./common-options.ts"
import type { HandlerSettings, HandlerType, ResolveContext } from "./handler-type.ts"
import { type HandlerTypeName, handlerTypes, type OptionsOf } from "./handler-types.ts"
import type { Options } from "./option.ts"

/** @internal */
export { goesInPieces } from "./common-options.ts"

/** One handler with its keys checked, and without the keys that the user left out. */
export type CheckedHandler = {
  [Type in HandlerTypeName]: { readonly type: Type } & HandlerSettings<OptionsOf<Type>>
}[HandlerTypeName]

/** One handler with every default filled in. It is plain JSON, so any thread can be given it. */
export type HandlerSpec<Types extends HandlerTypeName = HandlerTypeName> = {
  [Type in Types]: CommonSpec & { readonly type: Type } & OwnSpec<Type>
}[Types]

type OwnSpec<Type extends HandlerTypeName> = NonNullable<(typeof handlerTypes)[Type]["spec"]>

/** The entry of `handlerTypes` for a handler, typed so that it accepts that handler. */
export function typeOf({ type }: { type: HandlerTypeName }): HandlerType<Options, object> {
  return handlerTypes[type] as HandlerType<Options, object>
}

/**
 * Fills in a handler's defaults. A key that the user set wins over the type's own default, which
 * wins over `defaults`. Gives undefined if the handler is switched off.
 */
export function resolveHandler(
  handler: CheckedHandler,
  defaults: Pick<CommonSpec, "name" | "format">,
  context: ResolveContext,
): HandlerSpec | undefined {
  const own = typeOf(handler).resolve(handler, context)
  const set = Object.entries(handler).filter(([key]) => key === "type" || key in commonOptions)
  return (
    own && ({ ...commonDefaults, ...defaults, ...own, ...Object.fromEntries(set) } as HandlerSpec)
  )
}

/** A text that is equal for two handlers exactly when they write to the same place. */
export function destinationOf(spec: HandlerSpec): string {
  return `${spec.type} ${typeOf(spec).identify(spec)}`
}
