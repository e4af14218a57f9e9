/** Builds once for all the test files, since each runs the built programs. */
export default async function build() {
  await import("../build.mjs")
}
