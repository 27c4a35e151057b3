// Compiled beside the client that orval generates.
import * as api from './generated/api.ts'
import { at, owner, query, scans, settings, tags, upload } from './values.ts'

export async function drive(): Promise<object> {
  const saved = await api.saveOwner(owner)
  if (saved.status !== 200) throw new Error(JSON.stringify(saved.data))
  await api.search(tags, query, { 'X-Tenant': 'Köln' }, { headers: { Authorization: 'Token 1' } })
  await api.upload(upload)
  await api.saveSettings(settings)
  await api.addScans({ scans })
  await api.removeFile('a/b c.txt')

  // orval hands an event stream over as its text.
  const stream = `${(await api.watch({ since: at })).data}`
  const events = Array.from(stream.matchAll(/^data: (.*)$/gm), ([, data = '']) => JSON.parse(data))
  const lives = saved.data.data.pets.map((pet) => (pet.kind === 'cat' ? pet.lives : 0))
  return { saved: saved.data.data, lives, events }
}
