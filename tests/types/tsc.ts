import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { TOOL_ENV } from '../support/server.ts'

const OPTIONS = '--strict --skipLibCheck --pretty false --module nodenext --target es2024 --allowImportingTsExtensions'

/** What the compiler prints for files that import the built packages, as an application's do. */
export async function tsc(args: string[], cwd = import.meta.dirname, compiler = 'tsc'): Promise<string> {
  try {
    return (await promisify(execFile)(compiler, [...OPTIONS.split(' '), ...args], { cwd, env: TOOL_ENV })).stdout
  } catch (error) {
    return error.stdout || String(error)
  }
}
