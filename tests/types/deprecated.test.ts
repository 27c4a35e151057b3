import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'

// Only a language service reports deprecations, and TypeScript 5 has one as a library.
const ts = createRequire(join(import.meta.dirname, '../openapi/generator/'))('typescript')
const FILE = join(import.meta.dirname, 'deprecated.ts')

test('a gate whose function is seen to give a doubtful result is deprecated', () => {
  const options = {
    strict: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2024',
    allowImportingTsExtensions: true,
  }
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ts.convertCompilerOptionsFromJson(options, '.').options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFileSync(name, 'utf8')),
  })
  const lines = readFileSync(FILE, 'utf8').split('\n')
  const lineOf = ({ file, start }) => lines[file.getLineAndCharacterOfPosition(start).line]
  const struck = service.getSuggestionDiagnostics(FILE).filter(({ reportsDeprecated }) => reportsDeprecated)

  expect(service.getSemanticDiagnostics(FILE).map(lineOf)).toEqual([])
  expect(struck.map(lineOf)).toEqual(lines.filter((line) => line.endsWith('// deprecated')))
}, 120_000)
