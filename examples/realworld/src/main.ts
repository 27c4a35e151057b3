import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '@fetchsuite/adapters/node'
import { app } from './app.ts'
import { createBindings } from './bindings.ts'
import { options } from './groups.ts'
import { openDatabase } from './store/database.ts'

const { PORT, DATA_DIR, JWT_SECRET } = process.env
const port = Number(PORT || 8787)
if (!Number.isInteger(port) || port < 0 || port > 65_535) throw new RangeError('Set PORT to a number from 0 to 65535.')

const dataDir = DATA_DIR || '.data'
mkdirSync(dataDir, { recursive: true })
const database = openDatabase(join(dataDir, 'realworld.sqlite'))

const { url } = await serve(app, {
  ...options,
  port,
  env: createBindings(database, JWT_SECRET),
  onClose: () => database.close(),
})
console.log(`Listening. The reference is at ${new URL('/api/docs', url)}`)
