// Writes one document in a process of its own, as a server does: node bench/document/measure.ts library kind-as-json
import { route } from '@fetchsuite/adapters/hono'
import { openapi } from '@fetchsuite/adapters/hono/openapi'
import { jsonBody } from '@fetchsuite/core'
import { Hono } from 'hono'
import { type Kind, MODELS } from './models.ts'

export interface Sample {
  defineMs: number
  writeMs: number
  bytes: number
}

const [library = '', json = ''] = process.argv.slice(2)
const kind: Kind = JSON.parse(json)
const models = MODELS[library]?.(kind) ?? []

const started = performance.now()
const app = new Hono()
for (const [index, model] of models.entries()) {
  app.put(
    `/models/${index}`,
    route({ body: jsonBody(model), responses: { 200: model } }, ({ body, reply }) => reply.ok(body)),
  )
}
const defined = performance.now()
const text = JSON.stringify(openapi(app, { info: { title: 'Linked models', version: '1' } }))
const sample: Sample = { defineMs: defined - started, writeMs: performance.now() - defined, bytes: text.length }

const limits = new Set(text.match(/"maxLength":\d+/g)).size
if (limits !== kind.count) throw new Error(`The document has the checks of ${limits} models, of ${kind.count}.`)
console.log(JSON.stringify(sample))
