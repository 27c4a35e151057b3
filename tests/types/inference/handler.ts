import {
  bytesBody,
  configureHandler,
  cursorMeta,
  cursorOf,
  formBody,
  handler,
  jsonBody,
  ok,
  Problem,
  pageMeta,
  pageOf,
  parseJson,
  parsePath,
  safeParseRequest,
  textBody,
  validate,
} from '@fetchsuite/core'
import { conditional, PreconditionFailed } from '@fetchsuite/core/conditional'
import { ndjson, sse } from '@fetchsuite/core/stream'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import * as z from 'zod'
import { Id, NewUser, OverQuota, row, User } from './schemas.ts'

declare const request: Request

// Each source has its schema's output type, and only declared sources are there.
handler(
  {
    path: '/:id',
    param: Id,
    query: z.object({ page: z.number().default(1) }),
    header: v.object({ 'X-Count': v.pipe(v.string(), v.transform(Number)) }),
    body: [jsonBody(NewUser), textBody(), bytesBody()],
    message: (issue, { url }) => issue.code + url,
  },
  (input) => {
    expectTypeOf(input.param).toEqualTypeOf<{ id: number }>()
    expectTypeOf(input.query).toEqualTypeOf<{ page: number }>()
    expectTypeOf(input.header).toEqualTypeOf<{ 'X-Count': number }>()
    expectTypeOf(input.body).toEqualTypeOf<v.InferOutput<typeof NewUser> | string | Uint8Array<ArrayBuffer>>()
    expectTypeOf(input).not.toHaveProperty('cookie')
    return new Response()
  },
)
handler({ body: jsonBody() }, ({ body }) => ok(expectTypeOf(body).toBeUnknown()))
handler({ body: formBody(v.objectAsync({ file: v.file() }), { verify: (bytes) => bytes.length > 0 }) }, ({ body }) =>
  ok(expectTypeOf(body.file).toEqualTypeOf<File>()),
)

// The further arguments are typed by the handler, by `params`, or by the place that the handler is put in.
const annotated = handler({}, ({ reply }, env: { KEY: string }, count: number) => reply.ok(env.KEY + count))
expectTypeOf(annotated).parameters.toEqualTypeOf<[Request, { KEY: string }, number]>()
expectTypeOf(annotated).returns.toEqualTypeOf<Response | Promise<Response>>()

type NextContext = { params: Promise<{ id: string }> }
const extracted = handler({ param: Id, params: (_request, context: NextContext) => context.params }, ({ param }) =>
  ok(expectTypeOf(param.id).toBeNumber()),
)
expectTypeOf(extracted).parameter(1).toEqualTypeOf<NextContext>()
handler({ param: Id, params: (_request, context: NextContext) => context.params }, (_input, context) =>
  ok(expectTypeOf(context).toEqualTypeOf<NextContext>()),
)
handler({ param: Id, params: (routed: Request & { params: { id: string } }) => routed.params }, () => ok())

export const worker: { fetch(request: Request, env: { KEY: string }, ctx: { id: 1 }): Response | Promise<Response> } = {
  fetch: handler({}, (_input, env) => ok(expectTypeOf(env).toEqualTypeOf<{ KEY: string }>())),
}
await handler({}, () => ok())(request)

// `reply` takes what is declared, with any further fields, since the schema drops those.
const declaring = configureHandler({ envelope: 'none' })
declaring({ responses: { 200: User, 201: User, 202: null, 204: null, 207: Id } }, ({ reply, request }) => {
  if (request.method === 'PUT') return reply.header('a', 'b').meta({ a: 1 }).created(row, '/users/1')
  if (request.method === 'POST') return reply.accepted()
  if (request.method === 'DELETE') return reply.noContent()
  if (request.method === 'PATCH') return reply.send(207, { id: 1, further: true })
  if (request.method === 'HEAD') return reply.raw(Response.redirect('/'))
  return reply.ok({ ...row, further: true })
})
handler({ responses: { 200: null, 201: null } }, ({ reply }) => (row.id ? reply.ok() : reply.created(undefined, '/1')))
handler({ responses: { 200: v.array(User) } }, ({ reply }) => reply.ok([row]))
handler({ responses: { 200: v.objectAsync({ id: v.number() }) } }, ({ reply }) => reply.ok(row))
handler({ responses: { 200: pageOf(User) } }, ({ reply }) =>
  reply.page([row], pageMeta({ page: 1, pageSize: 1, totalItems: 1 })),
)
handler({ responses: { 200: cursorOf(User) } }, ({ reply }) => reply.page([{ ...row, further: 1 }], cursorMeta()))
handler({ responses: { 200: ndjson(User) } }, ({ reply }) =>
  reply.stream(async function* (signal) {
    if (!signal.aborted) yield row
  }),
)
handler({ responses: { 200: sse(User) } }, ({ reply }) =>
  reply.stream(async function* () {
    yield { id: 1, data: row }
  }),
)
handler({ responses: { 200: User, 304: null } }, ({ request, reply }) => conditional(request, reply.ok(row)))
handler({ responses: { 201: User } }, ({ request, reply }) => conditional(request, reply.created(row)))
handler({ responses: { 200: User }, problems: [OverQuota, PreconditionFailed] }, ({ request, reply }) =>
  conditional(request, reply.ok(row), { etag: 1 }),
)
handler({ responses: { 200: User } }, () => {
  throw OverQuota({ extensions: { resetsAt: new Date() } })
})

// The plain helpers.
expectTypeOf(await parseJson(request, Id)).toEqualTypeOf<{ id: number }>()
expectTypeOf(await parsePath(request, '/:id', Id)).toEqualTypeOf<{ id: number }>()
expectTypeOf(await validate(Id, null)).toEqualTypeOf<{ id: number }>()
const parsed = await safeParseRequest(request, { cookie: Id })
if (!(parsed instanceof Problem)) expectTypeOf(parsed).toEqualTypeOf<{ cookie: { id: number } }>()
