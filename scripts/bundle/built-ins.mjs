const IMPORT = /^import (?:\* as (\w+)|(\{[^}]*\})) from ("node:[\w/]+");$/gm

/**
 * Importing one of Node's modules reads all its exports, and some of those are getters that load
 * further modules. `process.getBuiltinModule` reads none, which starts a process milliseconds
 * sooner. Every line stays where it is, so the source map stays right.
 */
export function replaceBuiltInImports(code) {
  return code.replace(IMPORT, (_, namespace, names, id) => {
    const pattern = namespace ?? names.replaceAll(" as ", ": ")
    return `const ${pattern} = process.getBuiltinModule(${id});`
  })
}
