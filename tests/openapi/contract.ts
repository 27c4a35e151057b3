import { execFile } from 'node:child_process'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { Ajv2020 } from 'ajv/dist/2020.js'
import formats from 'ajv-formats'
import { expect } from 'vitest'
import { TOOL_ENV } from '../support/server.ts'

export const info = { title: 'Test', version: '1' }

/** What Ajv finds wrong with a value, by one of a document's schemas. */
export function errorsOf(document, schema, value) {
  const ajv = formats(new Ajv2020({ strict: false, logger: false }))
  const validate = ajv.compile({ ...schema, components: document.components })
  return validate(value) ? [] : validate.errors
}

/** What an operation says of a status: by itself, by its range, or by default. */
export const describedAt = ({ responses }, status) =>
  responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses.default

/** Holds a real answer to what an operation says of its status and media type, and gives its body. */
export async function expectDescribed(document, operation, response) {
  const described = describedAt(operation, response.status)
  expect(described, `status ${response.status} is described`).toBeDefined()
  const text = await response.text()
  if (!text) return expect(described.content).toBeUndefined()
  const mediaType = response.headers.get('content-type')
  const values = mediaType === 'application/x-ndjson' ? text.trim().split('\n') : [text]
  for (const value of values)
    expect(errorsOf(document, described.content[mediaType].schema, JSON.parse(value))).toEqual([])
  return JSON.parse(values.at(-1))
}

/** The errors of Redocly's recommended rules. */
export async function lint(document) {
  const folder = await mkdtemp(join(tmpdir(), 'fetchsuite-lint-'))
  try {
    await writeFile(join(folder, 'openapi.json'), JSON.stringify(document))
    const args = ['lint', 'openapi.json', '--extends=recommended', '--format=json', '--max-problems=1000']
    const { stdout } = await promisify(execFile)('redocly', args, { cwd: folder, env: TOOL_ENV }).catch(
      (error) => error,
    )
    return JSON.parse(stdout)
      .problems.filter(({ severity }) => severity === 'error')
      .map(({ ruleId, message, location }) => `${ruleId} at ${location[0].pointer}: ${message}`)
  } finally {
    await rm(folder, { recursive: true })
  }
}
