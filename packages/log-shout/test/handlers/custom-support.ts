import { file, to } from "../support/app.ts"

/** A handler that appends to custom.log, after running `before` with the `records` of the call. */
export const handler = (before = "", setUp = "") => ({
  "handler.mjs": `import * as fs from "node:fs"
    import { defineHandler } from "log-shout"
    const first = (name) => !fs.existsSync(name) && (fs.writeFileSync(name, ""), true)
    export default defineHandler(async (options) => {
      ${setUp}
      return {
        async write(records) {
          const has = (n) => records.some(({ fields }) => fields.n === n)
          ${before}
          fs.appendFileSync("custom.log", records.map(({ line }) => line + "\\n").join(""))
        },
      }
    })`,
})

export const custom = (rest = {}) => ({ type: "custom", module: "./handler.mjs", ...rest })

/** A configuration with the custom handler `sink`, and a file that gets the same records. */
export const beside = (sink = custom(), rest = {}) => to({ sink, out: file() }, rest)
