import { route } from '@fetchsuite/adapters/hono'
import { createClient } from '@fetchsuite/adapters/hono/client'
import { download } from '@fetchsuite/core/files'
import { Hono } from 'hono'
import type { InferResponseType } from 'hono/client'
import { expectTypeOf } from 'vitest'

declare const stream: ReadableStream<Uint8Array>

const app = new Hono().get(
  '/video',
  route({ responses: { 200: download('video/mp4') } }, ({ reply }) => {
    // @ts-expect-error A function gives content.
    reply.download(() => undefined, { name: 'a.mp4', size: 1 })
    // @ts-expect-error A function comes with the file's size.
    reply.download(() => stream, { name: 'a.mp4' })
    return reply.download(
      async (range) => {
        expectTypeOf(range).toEqualTypeOf<{ offset: number; length: number } | undefined>()
        return stream
      },
      { name: 'a.mp4', size: 1 },
    )
  }),
)

const client = createClient<typeof app>('')

export async function calls(): Promise<void> {
  const answer = await client.video.$get({}, { headers: { Range: 'bytes=0-' } })
  expectTypeOf(answer.status).toEqualTypeOf<200 | 206 | 416 | 500>()
  expectTypeOf<InferResponseType<typeof client.video.$get, 206>>().toEqualTypeOf<Blob>()
}
