/** The build bundles such a module into one CommonJS text, for a thread to run without a file. */
declare module "*?embed" {
  const source: string
  export default source
}

/** The build wraps such a module, with the packages it imports, in a function that evaluates it. */
declare module "*?lazy" {
  const evaluate: () => unknown
  export default evaluate
}
