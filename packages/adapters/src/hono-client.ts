export { type Client, createClient } from './hono-client/create-client.ts'
