import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { chainedApp } from './chained-app.ts'
import { tsc } from './tsc.ts'

const HERE = import.meta.dirname
// Inside node_modules, where the packages resolve and neither git nor Biome looks.
const scratch = mkdtempSync(join(HERE, '../node_modules/.types-'))
afterAll(() => rmSync(scratch, { recursive: true }))

test.each([[[]], [['--exactOptionalPropertyTypes']]])(
  'types are inferred as the samples expect, with %j',
  async (flags) => {
    expect(await tsc(['--noEmit', ...flags, ...globSync('inference/*.ts', { cwd: HERE })])).toBe('')
  },
)

test('and by TypeScript 5 too', async () => {
  const compiler = join(HERE, '../openapi/generator/node_modules/typescript/bin/tsc')
  expect(await tsc(['--noEmit', ...globSync('inference/*.ts', { cwd: HERE })], HERE, compiler)).toBe('')
}, 300_000)

test('each mistake gives one short error, on its own line', async () => {
  const expected = readFileSync(join(HERE, 'mistakes.ts'), 'utf8')
    .split('\n')
    .flatMap((text, index) => {
      const [, isLong, part] = /\/\/ (long )?error: (.+)/.exec(text) ?? []
      return part ? { line: index + 2, part, limit: isLong ? 1300 : 600 } : []
    })
  const errors = (await tsc(['--noEmit', 'mistakes.ts'])).trim().split(/\n(?=\S)/)

  expect(errors.map((error) => error.replace(/,.*/s, ''))).toEqual(expected.map(({ line }) => `mistakes.ts(${line}`))
  for (const [index, { part, limit }] of expected.entries()) {
    expect(errors[index]).toContain(part)
    expect(errors[index].length, errors[index]).toBeLessThan(limit)
  }
})

test('an app can be exported with declarations, and a client gets the same types from those', async () => {
  const emit = ['--declaration', '--emitDeclarationOnly', '--rootDir', 'inference', '--outDir', scratch]
  expect(await tsc([...emit, 'inference/app.ts'])).toBe('')
  expect(readFileSync(join(scratch, 'app.d.ts'), 'utf8')).not.toMatch(/dist\/|node_modules/)

  writeFileSync(join(scratch, 'client.mts'), readFileSync(join(HERE, 'inference/client.ts'), 'utf8'))
  expect(await tsc(['--noEmit', 'client.mts'], scratch)).toBe('')
})

test('200 chained routes, with guards or without, and a client take no more instantiations than on vValidator', async ({
  annotate,
}) => {
  const counts = {}
  for (const style of ['route', 'guarded', 'vValidator'] as const) {
    writeFileSync(join(scratch, `${style}.mts`), chainedApp(style, 200))
    const report = await tsc(['--noEmit', '--extendedDiagnostics', '--singleThreaded', `${style}.mts`], scratch)
    expect(report).not.toContain('error TS')
    counts[style] = Number(/Instantiations:\s+(\d+)/.exec(report)[1])
  }
  await annotate(JSON.stringify(counts))
  expect(counts.route).toBeLessThanOrEqual(counts.vValidator)
  expect(counts.guarded).toBeLessThanOrEqual(counts.vValidator)
}, 300_000)
