/** A syntax node and all the nodes inside it. */
export function nodesIn(root) {
  const nodes = []
  const visit = (node) => {
    if (typeof node !== "object" || node === null) return
    if (node.type) nodes.push(node)
    for (const key in node) visit(node[key])
  }
  visit(root)
  return nodes
}
