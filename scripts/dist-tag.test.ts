import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

test.each([
  ['0.1.0', [], 'latest'],
  ['1.10.0', ['v1.9.0', 'v1.10.0', 'very-old'], 'latest'],
  ['1.2.4', ['v2.0.0-rc.1'], 'latest'],
  ['1.2.4', ['v1.2.3', 'v2.0.0'], 'release-1.2'],
  ['0.9.1', ['v0.10.0'], 'release-0.9'],
  ['2.0.0-rc.2', ['v1.2.3', 'v2.0.0-rc.1'], 'next'],
  ['1.2.4-rc.1', ['v2.0.0-rc.1'], 'release-1.2-next'],
])('%s beside the tags %j of another branch is published as %s', { timeout: 60_000 }, (version, tags, expected) => {
  const cwd = mkdtempSync(join(tmpdir(), 'fetchsuite-tag-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const run = (file, ...args) => execFileSync(file, args, { cwd, env: { PATH: process.env.PATH }, encoding: 'utf8' })
  const commit = (message) =>
    run('git', '-c', 'user.name=test', '-c', 'user.email=', 'commit', '--allow-empty', '-m', message)
  run('git', 'init', '--quiet', '--initial-branch=main')
  commit('Start')
  commit('Go on')
  for (const tag of tags) run('git', 'tag', tag)
  run('git', 'switch', '--quiet', '--create', 'maintenance', 'HEAD~')

  expect(run(process.execPath, join(import.meta.dirname, 'dist-tag.ts'), version)).toBe(`${expected}\n`)
})
