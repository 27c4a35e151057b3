import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { tsc } from '../types/tsc.ts'

const scratch = mkdtempSync(join(import.meta.dirname, '../node_modules/.client-'))
afterAll(() => rmSync(scratch, { recursive: true }))

const SOURCE = `
import { route } from '@fetchsuite/adapters/hono'
import { createClient } from '@fetchsuite/adapters/hono/client'
import { jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'

const body = jsonBody({ mediaTypes: ['application/merge-patch+json'] })
const app = new Hono().patch('/note', route({ body }, ({ reply }) => reply.ok(1)))
export const client = createClient<typeof app>('/')
`

test('the client of a merge patch can be exported with a declaration that names no private module', async () => {
  writeFileSync(join(scratch, 'client.mts'), SOURCE)
  expect(await tsc(['--declaration', '--emitDeclarationOnly', 'client.mts'], scratch)).toBe('')
  const declaration = readFileSync(join(scratch, 'client.d.mts'), 'utf8')
  expect(declaration).toContain('application/merge-patch+json')
  expect(declaration).not.toContain('dist/')
})
