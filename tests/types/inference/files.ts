import { route } from '@fetchsuite/adapters/hono'
import { createClient } from '@fetchsuite/adapters/hono/client'
import { formBody, jsonBody, response } from '@fetchsuite/core'
import { conditional } from '@fetchsuite/core/conditional'
import { byContent, download, type StreamedBody, streamBody } from '@fetchsuite/core/files'
import { Hono } from 'hono'
import type { InferResponseType } from 'hono/client'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'

const upload = streamBody({ maxBytes: 1000, fileType: byContent })
const pdf = download('application/pdf')
declare const file: File

const app = new Hono()
  .put(
    '/file',
    route({ body: upload, responses: { 200: download() } }, ({ body, reply }) => {
      expectTypeOf(body).toEqualTypeOf<StreamedBody>()
      // @ts-expect-error A download is not JSON.
      reply.ok(file)
      // @ts-expect-error It has a name.
      reply.download(file, {})
      return reply.download(body.stream, { name: 'copy', type: body.type, size: body.size })
    }),
  )
  .get(
    '/file',
    route({ responses: { 200: response(pdf, { description: 'A report' }), 304: null } }, ({ request, reply }) =>
      conditional(request, reply.download(new Uint8Array(), { name: 'a.pdf' })),
    ),
  )
  .post(
    '/either',
    route({ body: [jsonBody(v.number()), upload], responses: { 204: null } }, ({ body, reply }) => {
      expectTypeOf(body).toEqualTypeOf<number | StreamedBody>()
      // @ts-expect-error No download is declared.
      reply.download(file, { name: 'a' })
      return reply.noContent()
    }),
  )
  .post(
    '/form',
    route({ body: formBody(v.object({ photo: v.file() }), { fileType: byContent }) }, ({ body, reply }) =>
      reply.ok(body.photo.type),
    ),
  )

// @ts-expect-error A stream has no default limit.
streamBody({})
// @ts-expect-error JSON holds no files.
jsonBody(v.string(), { fileType: byContent })

const client = createClient<typeof app>('')

export async function calls(): Promise<void> {
  const answer = await client.file.$put({}, { init: { body: file } })
  expectTypeOf(answer.status).toEqualTypeOf<200 | 400 | 408 | 413 | 415 | 500>()
  expectTypeOf<InferResponseType<typeof client.file.$get, 200>>().toEqualTypeOf<Blob>()
  if (answer.ok) expectTypeOf(await answer.json()).toBeUnknown()
  await client.either.$post({}, { init: { body: file } })
  await client.either.$post({ json: 1 })
  await client.form.$post({ form: { photo: file } })
}
