import type { Problem } from '../problem/problem.ts'
import { KINDS, problemOf } from './problems.ts'

const MAX_LENGTH = 255

/** The String of RFC 9651 section 3.3.3, as which the draft defines the header. */
const QUOTED = /^"((?:[^"\\]|\\["\\])*)"$/

/** `Headers` joins repeated lines with a comma and a space. */
const SEVERAL = /, |,$/

const invalid = (detail: string): Problem => problemOf(KINDS.invalid, detail)

/** A request's key, without its quotes. It throws a problem for one that cannot be used. */
export function keyOf({ headers }: Request, isRequired: boolean): string | undefined {
  const sent = headers.get('idempotency-key')
  if (sent === null) {
    if (isRequired) throw invalid('This operation needs an Idempotency-Key header.')
    return undefined
  }
  const key = QUOTED.exec(sent)?.[1]?.replace(/\\(.)/g, '$1') ?? bareKey(sent)
  if (!key) throw invalid('The Idempotency-Key is empty.')
  if (key.length > MAX_LENGTH) throw invalid(`The Idempotency-Key is longer than ${MAX_LENGTH} characters.`)
  return key
}

function bareKey(sent: string): string {
  if (SEVERAL.test(sent)) throw invalid('The request has more than one Idempotency-Key.')
  if (sent.startsWith('"')) throw invalid('The quotes of the Idempotency-Key do not enclose it, or it has a stray \\.')
  return sent
}
