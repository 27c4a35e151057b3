export type { Client } from './hono-client/client.ts'
export { createClient } from './hono-client/create-client.ts'
