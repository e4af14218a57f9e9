/** The build bundles such a module into one CommonJS text, for a thread to run without a file. */
declare module "*?embed" {
  const source: string
  export default source
}
