/** What every bundle is built for. The metafile says which packages it carries. */
export const target = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  logLevel: "warning",
  legalComments: "none",
  metafile: true,
}

/** For code that is carried inside other code. Names stay, for stack traces and profiles. */
export const compact = { minifyWhitespace: true, minifySyntax: true, write: false }
