import { setTimeout as sleep } from 'node:timers/promises'

/** Polls until `check` gives something, and returns it. */
export async function until(check, what) {
  const deadline = Date.now() + 30_000
  for (;;) {
    const found = await check()
    if (found) return found
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}.`)
    await sleep(10)
  }
}
