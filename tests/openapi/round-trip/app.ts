import { route } from '@fetchsuite/adapters/hono'
import { formBody, jsonBody } from '@fetchsuite/core'
import { sse } from '@fetchsuite/core/stream'
import { Hono } from 'hono'
import * as v from 'valibot'
import * as z from 'zod'

const named = (id, schema) => v.pipe(schema, v.metadata({ id }))

const Pet = named(
  'Pet',
  v.variant('kind', [
    named('Cat', v.object({ kind: v.literal('cat'), lives: v.number() })),
    v.object({ kind: v.literal('dog'), walkedAt: v.nullable(v.date()) }),
  ]),
)
const Folder = named('Folder', v.object({ name: v.string(), folders: v.array(v.lazy(() => Folder)) }))
const Owner = named(
  'Owner',
  v.object({
    id: v.bigint(),
    nickname: v.nullable(v.string()),
    pets: v.array(Pet),
    folder: v.nullable(Folder),
    visits: v.record(v.string(), v.date()),
  }),
)
const Sort = v.object({ by: v.picklist(['name', 'age']), descending: v.boolean() })
const describeFile = async (file) => `${file.name} ${file.type} ${await file.text()}`
const Photo = v.pipeAsync(v.file(), v.mimeType(['image/png', 'image/gif']), v.transformAsync(describeFile))

/** An app that tells `keep` what each handler gets. */
export function createApp(keep) {
  const keeping = (spec, answer = ({ reply }) => reply.noContent()) =>
    route({ responses: { 204: null }, ...spec }, (input) => {
      const { request: _request, reply: _reply, ...values } = input
      keep(spec.op, values)
      return answer(input)
    })
  async function* pets() {
    yield { id: 1, data: { kind: 'cat', lives: 9 } }
  }

  const search = {
    op: 'search',
    param: v.object({ tags: v.array(v.string()) }),
    query: v.object({
      text: v.string(),
      since: v.date(),
      page: v.nullish(v.number()),
      parent: v.nullable(v.number()),
      ids: v.array(v.bigint()),
      range: v.object({ from: v.date(), limit: v.optional(v.number()) }),
      labels: v.record(v.string(), v.string()),
      filter: v.object({ age: v.object({ min: v.number() }), names: v.array(v.string()) }),
      sort: v.array(Sort),
    }),
    header: v.object({ 'X-Tenant': v.string(), Authorization: v.string() }),
  }
  const Upload = v.objectAsync({
    photo: Photo,
    meta: v.object({ takenAt: v.date(), place: v.nullable(v.string()) }),
    pet: Pet,
    crops: v.array(v.object({ x: v.number(), y: v.number() })),
    tags: v.array(v.string()),
    isPublic: v.boolean(),
  })
  const Settings = z.object({
    age: z.number().nullable(),
    grid: z.array(z.array(z.number())),
    scores: z.record(z.string(), z.number()),
    view: z.discriminatedUnion('type', [
      z.object({ type: z.literal('list') }),
      z.object({ type: z.literal('grid'), columns: z.int() }),
    ]),
  })
  const Scans = z.object({ scans: z.array(z.instanceof(File).transform(describeFile)) })

  return new Hono()
    .put(
      '/owner',
      keeping({ op: 'saveOwner', body: jsonBody(Owner), responses: { 200: Owner } }, ({ body, reply }) =>
        reply.ok(body),
      ),
    )
    .get('/search/:tags', keeping(search))
    .post('/photos', keeping({ op: 'upload', body: formBody(Upload) }))
    .post('/settings', keeping({ op: 'saveSettings', body: formBody(Settings) }))
    .post('/scans', keeping({ op: 'addScans', body: formBody(Scans) }))
    .delete('/files/*', keeping({ op: 'removeFile', param: v.object({ wildcard: v.string() }) }))
    .get(
      '/events',
      keeping({ op: 'watch', query: v.object({ since: v.date() }), responses: { 200: sse(Pet) } }, ({ reply }) =>
        reply.stream(pets),
      ),
    )
}
