import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"

/** The folders of the packages whose code this build has bundled. */
const bundled = new Set()

export function collectBundledPackages(metafile) {
  for (const { inputs } of Object.values(metafile.outputs)) {
    for (const [input, { bytesInOutput }] of Object.entries(inputs)) {
      const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0]
      if (folder && bytesInOutput > 0) bundled.add(folder)
    }
  }
}

/** Writes the licence of every package that has been bundled so far. */
export function writeNotices(file) {
  const sections = [...bundled].map(noticeOf).sort()
  const heading = "# Third-party notices\n\nThis package carries code from the packages below."
  writeFileSync(file, `${[heading, ...sections].join("\n\n")}\n`)
}

function noticeOf(folder) {
  const read = (name) => readFileSync(join(folder, name), "utf8")
  const { name, version, license } = JSON.parse(read("package.json"))
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  // The BSD-licensed esrecurse, for one, ships its licence only as the end of its README.
  const text = file ? read(file) : /^#+ Licen[cs]e\s*\n([^]+)/im.exec(read("README.md"))?.[1]
  if (!text) throw new Error(`${name} is bundled, but ${folder} holds no licence text to pass on.`)
  return `## ${name} ${version} (${license})\n\n\`\`\`text\n${text.trim()}\n\`\`\``
}
