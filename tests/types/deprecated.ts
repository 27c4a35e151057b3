// An editor strikes out the call on each line that ends in "deprecated", and no other.
import { bytesBody, formBody, jsonBody, textBody } from '@fetchsuite/core'
import { allow, apiKey, basic, bearer, guard } from '@fetchsuite/core/guard'
import type { Context } from 'hono'
import { Id } from './inference/schemas.ts'

type Account = { id: number }
declare const find: (token: string) => Promise<Account | undefined>
declare const rows: (token: string) => Promise<Account[]>
declare const sure: (bytes: Uint8Array) => void

const user = bearer({}, find)
bearer({}, (token) => token === 'a')
bearer({}, (token) => token.length)
bearer({}, (token) => JSON.parse(token))
bearer({}, (token): object => ({ token }))
bearer({}, (token): { name?: string } => ({ name: token }))
bearer({}, rows) // deprecated
bearer({}, (token) => token.length && { token }) // deprecated
basic({}, ({ username }) => rows(username)) // deprecated
apiKey({ header: 'Key' }, (key, _c: Context) => [key]) // deprecated

guard({ guards: { user } }, ({ user }) => user)
guard({ guards: { user } }, ({ user }) => ({ isFirst: user.id === 1 }))
guard({}, () => {})
guard({ guards: { user } }, ({ user }) => user.id === 1) // deprecated
guard({ guards: { user } }, async ({ user }, _c: Context) => user.id === 1 && user) // deprecated
allow({ guards: { user } }, ({ user }) => user.id === 1)

jsonBody(Id)
jsonBody(Id, { maxBytes: 1 })
jsonBody(Id, { verify: (bytes, _request, c: Context) => bytes.length === c.env.size })
jsonBody({ verify: async () => ({ id: 1 }) })
jsonBody(Id, { verify: sure }) // deprecated
formBody(Id, { verify: async (bytes) => sure(bytes) }) // deprecated
textBody({ verify: (bytes) => (bytes.length ? undefined : false) }) // deprecated
bytesBody({ verify: (bytes, _request, _c: Context) => sure(bytes) }) // deprecated
