import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { ROOT } from '../support/server.ts'

const home = mkdtempSync(join(tmpdir(), 'fetchsuite-refused-'))
mkdirSync(join(home, 'taken'))
writeFileSync(join(home, 'taken/.keep'), '')
writeFileSync(join(home, 'file'), '')
symlinkSync(join(ROOT, '.ci'), join(home, 'link'))
afterAll(() => rmSync(home, { recursive: true }))

function create(args: string[]) {
  const files = () => readdirSync(home, { recursive: true }).sort()
  const before = files()
  const result = spawnSync(process.execPath, [join(ROOT, 'packages/create/src/main.ts'), ...args], {
    cwd: home,
    // As under another package's script, whose INIT_CWD is not where this command was typed.
    env: { INIT_CWD: join(home, 'taken'), npm_lifecycle_event: 'test' },
    encoding: 'utf8',
  })
  expect(files()).toEqual(before)
  return result
}

test.each([
  [['taken'], 'taken is not empty'],
  [['.'], 'is not empty'],
  [['file'], 'file is a file'],
  [['file/app'], 'file is a file'],
  [['link/app'], 'inside the fetchsuite clone'],
  [['app', '--runtime', 'lambda'], 'Unknown runtime "lambda". Choose one of workers, deno, node, bun.'],
  [['app', '--', '--runtime=constructor'], 'Unknown runtime "constructor"'],
  [['app', '--runtime'], 'The only option is --runtime'],
  [['app', '--force'], 'The only option is --runtime'],
  [['my', 'app'], 'Put a path that has spaces in quotes'],
  [[''], 'Name the folder'],
  [[], 'Name the folder'],
])('%j is refused, and nothing is written', (args, message) => {
  const { status, stderr } = create(args)
  expect(stderr).toContain(message)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(status).toBe(1)
})

test('--help gives the usage, and writes nothing', () => {
  expect(create(['app', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage:') })
})
