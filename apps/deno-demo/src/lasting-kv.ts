/** Clears a probe away if its process is killed before it can. */
const PROBE_LIFE_MS = 60_000

/**
 * Opens the host's database. An app that was assigned none can get one in memory without a word, and lose its users with
 * each instance. Such a database belongs to one connection, so a second connection does not see what the first wrote.
 */
export async function openLastingKv(): Promise<Deno.Kv> {
  const kv = await Deno.openKv()
  const witness = await Deno.openKv()
  const key = ['probes', crypto.randomUUID()]
  await kv.set(key, true, { expireIn: PROBE_LIFE_MS })
  const { value: isShared } = await witness.get(key)
  witness.close()
  await kv.delete(key)
  if (isShared) return kv

  kv.close()
  throw new Error('Assign a Deno KV database to this app. The one that it has is in memory, and would lose every user.')
}
