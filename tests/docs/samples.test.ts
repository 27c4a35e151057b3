import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, TOOL_ENV } from '../support/server.ts'
import { PAGES, tokensOf } from './pages.ts'

// Below tests/, so that a sample can import the built packages and whatever else the tests depend on.
const DIRECTORY = join(ROOT, 'tests/dist/samples')

const TSCONFIG = {
  extends: join(ROOT, 'tsconfig.base.json'),
  compilerOptions: {
    noEmit: true,
    declaration: false,
    rootDir: '.',
    types: ['node'],
    moduleDetection: 'force',
    noUnusedLocals: false,
    noUnusedParameters: false,
  },
  include: ['*.ts'],
  exclude: [],
}

/** Compiles each TypeScript block as a module, and gives the errors as `page:line:column`. */
function typeErrors(pages) {
  rmSync(DIRECTORY, { recursive: true, force: true })
  mkdirSync(DIRECTORY, { recursive: true })
  writeFileSync(join(DIRECTORY, 'tsconfig.json'), JSON.stringify(TSCONFIG))
  for (const [index, page] of pages.entries()) {
    for (const { lang, text, line } of tokensOf(page.text, 'code')) {
      // The blank lines give the module the page's own line numbers.
      if (/^(ts|typescript)\b/.test(lang))
        writeFileSync(join(DIRECTORY, `${index}-${line}.ts`), '\n'.repeat(line) + text)
    }
  }
  const { stdout, stderr, error } = spawnSync('tsc', ['--pretty', 'false'], {
    cwd: DIRECTORY,
    env: TOOL_ENV,
    encoding: 'utf8',
  })
  if (error) throw error
  const located = (_match, index, line, column) => `${pages[index].path}:${line}:${column}`
  return (stdout + stderr).replace(/^(\d+)-\d+\.ts\((\d+),(\d+)\)/gm, located)
}

test('every TypeScript sample in the docs compiles by itself', () => {
  expect(typeErrors(PAGES)).toBe('')
})

test('a mistake in a sample is reported at its line in the page', () => {
  const text = [
    '```ts',
    'const declaredAbove = 1',
    '```',
    '',
    '1. In a list:',
    '',
    '   ```ts',
    "   import { problem } from '@fetchsuite/core'",
    "   problem('404')",
    '   declaredAbove',
    '   ```',
  ].join('\n')
  const places = typeErrors([{ path: 'page.md', text }]).match(/^\S+:\d+(?=:\d+:)/gm)
  expect(places).toEqual(['page.md:9', 'page.md:10'])
})
