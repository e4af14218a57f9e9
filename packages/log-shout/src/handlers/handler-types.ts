import type { commonOptions } from "./common-options.ts"
import { custom } from "./custom/index.ts"
import { file } from "./file/index.ts"
import { memory } from "./memory/index.ts"
import type { InputOf } from "./option.ts"
import { otlp } from "./otlp/index.ts"
import { stderr, stdout } from "./stream/index.ts"
import { transport } from "./transport/index.ts"

/** Every type of handler, under the name that a configuration gives as `type`. */
export const handlerTypes = { stdout, stderr, file, memory, otlp, custom, transport }

export type HandlerTypeName = keyof typeof handlerTypes

/** The keys that only this type of handler has. */
export type OptionsOf<Type extends HandlerTypeName> = (typeof handlerTypes)[Type]["options"]

/** One entry of `extraHandlers`. */
export type HandlerConfiguration = InputOf<typeof commonOptions> &
  {
    [Type in HandlerTypeName]: { readonly type: Type } & InputOf<OptionsOf<Type>>
  }[HandlerTypeName]
