import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { TOOL_ENV } from '../support/server.ts'

const OPTIONS = '--ignoreConfig --strict --skipLibCheck --pretty false --module nodenext --target es2024'.split(' ')

/** What the compiler prints for files that import the built packages, as an application's do. */
export async function tsc(args: string[], cwd = import.meta.dirname): Promise<string> {
  const { stdout, stderr } = await promisify(execFile)('tsc', [...OPTIONS, '--allowImportingTsExtensions', ...args], {
    cwd,
    env: TOOL_ENV,
  }).catch((error) => ({ stdout: error.stdout || String(error), stderr: '' }))
  return stdout + stderr
}
