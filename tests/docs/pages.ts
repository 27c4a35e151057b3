import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { marked } from 'marked'
import { ROOT } from '../support/server.ts'

const PATTERNS = ['README.md', 'docs/**/*.md', '{packages,apps}/*/README.md', 'examples/README.md']

export const PAGES = globSync(PATTERNS, { cwd: ROOT })
  .sort()
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), 'utf8') }))

/** The Markdown tokens of these types, at any depth, each with the line that it starts on. */
export function tokensOf(text: string, ...types: string[]) {
  const lines = text.split('\n')
  const found = []
  let next = 0
  marked.walkTokens(marked.lexer(text), (token) => {
    if (!types.includes(token.type)) return
    // A token does not know its place, and in a list or a quote its lines have lost their prefix.
    const own = token.raw.trim().split('\n')
    const start = lines.findIndex((line, index) => index >= next && line.includes(own[0]))
    next = start + own.length - (token.type === 'code' ? 0 : 1)
    found.push({ ...token, line: start + 1 })
  })
  return found
}
