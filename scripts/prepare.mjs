// npm runs this in the clone that it makes to install from a git URL, which holds nothing built.
// pnpm runs it too, after each install in a working copy, where building is left to `npm run build`.
import { execSync } from "node:child_process"

if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  execSync("npm run setup", { stdio: "inherit" })
}
