// Compiled beside the client that @hey-api/openapi-ts generates.
import { client } from './generated/client.gen.ts'
import * as api from './generated/sdk.gen.ts'
import { at, owner, query, scans, settings, tags, upload } from './values.ts'

export async function drive(): Promise<object> {
  client.setConfig({ auth: 'Token 1', throwOnError: true })
  const saved = await api.saveOwner({ body: owner })
  await api.search({ path: { tags }, query, headers: { 'X-Tenant': 'Köln' } })
  await api.upload({ body: upload })
  await api.saveSettings({ body: settings })
  await api.addScans({ body: { scans } })
  await api.removeFile({ path: { wildcard: 'a/b c.txt' } })

  const events: unknown[] = []
  for await (const data of (await api.watch({ query: { since: at }, sseMaxRetryAttempts: 1 })).stream) events.push(data)
  const lives = saved.data?.data.pets.map((pet) => (pet.kind === 'cat' ? pet.lives : 0))
  return { saved: saved.data?.data, lives, events }
}
