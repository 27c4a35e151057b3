import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { TOOL_ENV } from '../support/server.ts'
import { FIXTURE, RUN } from './support/commands.ts'

const FORBID = '--disallow-code-generation-from-strings'

test.each([
  ...Object.entries(RUN).map(([name, command]) => [name, command, true]),
  ['node, where that is forbidden', [...RUN.node, FORBID], false],
  ['deno, where that is forbidden', [...RUN.deno, `--v8-flags=${FORBID}`], false],
])('a busy route on %s compiles itself if it may, and says nothing', (_name, [program, ...flags], hasGenerated) => {
  const options = { cwd: FIXTURE, env: { ...TOOL_ENV, NODE_NO_WARNINGS: '1' }, encoding: 'utf8' }
  const { stdout, stderr } = spawnSync(program, [...flags, 'busy-route.ts'], options)
  expect(stderr).toBe('')
  expect(JSON.parse(stdout)).toEqual({ hasGenerated, answers: ['"min_value"', '{"page":1}'] })
})
