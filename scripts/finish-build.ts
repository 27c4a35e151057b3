// Makes what tsc wrote to dist fit to publish. Run it in a package's folder, after tsc.
import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

/** A comment, whose examples stay as they are, or a relative import of a `.ts` file. */
const COMMENT_OR_IMPORT = /^\s*\/\*[\s\S]*?\*\/|(\b(?:from |import[ (])(['"])\.\.?\/[^'"]*)\.ts\2/gm

// tsc rewrites the extension in JavaScript only. In a declaration, Deno looks for the very file that is named.
const importingJs = (declarations: string): string =>
  declarations.replace(COMMENT_OR_IMPORT, (match, start, quote) => (start ? `${start}.js${quote}` : match))

for (const file of globSync('dist/**/*.{js,d.ts}')) {
  const source = file.replace(/^dist/, 'src').replace(/\.(js|d\.ts)$/, '.ts')
  // tsc leaves the output of a source that has since been moved or deleted.
  if (!existsSync(source)) rmSync(file)
  else if (file.endsWith('.d.ts')) writeFileSync(file, importingJs(readFileSync(file, 'utf8')))
}
