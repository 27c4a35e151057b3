import type { Check, Payload } from './def.ts'

/** A payload, with what its last async check will come to. */
type Checked = Payload & { earlier?: Promise<unknown> }

/**
 * An author's check, for a copy of its schema. zod goes on after a broken rule, so what the check throws at a value that
 * is refused already is dropped. And zod starts all the checks of a value at once but waits for them one by one, so a
 * later rejection needs a listener, or it ends the process.
 */
export function guardCheck({ _zod: check }: Check): Check {
  function run(payload: Checked): unknown {
    const { earlier, issues } = payload
    let result: unknown
    try {
      result = check.check(payload)
    } catch (error) {
      // A throw would leave the promises of the items before this one without a listener.
      if (issues.length === 0) result = Promise.reject(error)
    }
    if (!(result instanceof Promise)) return result
    payload.earlier = result.catch(async (error) => {
      await earlier
      if (issues.length === 0) throw error
    })
    payload.earlier.catch(() => {})
    return payload.earlier
  }
  return { _zod: Object.create(check, { check: { value: run } }) }
}
