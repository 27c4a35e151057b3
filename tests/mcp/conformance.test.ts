import { execFile } from 'node:child_process'
import { tmpdir } from 'node:os'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { TOOL_ENV } from '../support/server.ts'
import { servedOn } from './start-fixture.ts'

const server = servedOn('node')

const IN_BOTH = ['tools-list', 'tools-call-simple-text', 'tools-call-error', 'dns-rebinding-protection']

test.each([
  ...['server-initialize', 'ping', ...IN_BOTH].map((scenario) => [scenario, '2025-11-25']),
  ...['http-header-validation', ...IN_BOTH].map((scenario) => [scenario, '2026-07-28']),
])('the conformance scenario %s passes in %s', async (scenario, version) => {
  const args = ['server', '--url', server.endpoint, '--scenario', scenario, '--spec-version', version]
  const { stdout } = await promisify(execFile)('conformance', args, { cwd: tmpdir(), env: TOOL_ENV }).catch(
    (end) => end,
  )
  expect(stdout).toMatch(/Passed: ([1-9]\d*)\/\1, 0 failed/)
})
