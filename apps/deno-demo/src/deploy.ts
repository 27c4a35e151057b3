// The entry point for Deno Deploy, which has the database and no disk. main.ts is the one for your own machine.
import { serve } from '@fetchsuite/adapters/deno'
import { createApp, options, UserService } from '@fetchsuite/users-api'
import { KvStore } from './kv-store.ts'

const apiToken = Deno.env.get('API_TOKEN')
if (!apiToken) throw new Error('Set the secret API_TOKEN. Without it, anybody could read and change the users.')

const users = new UserService(await KvStore.open(await Deno.openKv()))
// Where Deno.serve listens by default. A host overrides that with DENO_SERVE_ADDRESS.
await serve(createApp(), { ...options, hostname: '0.0.0.0', port: 8000, env: { users, apiToken } })
