/** The part of a request that a value came from. */
export type Place = 'path' | 'query' | 'header' | 'cookie' | 'body'

/** One entry of a validation problem's `errors`. */
export interface FieldError {
  in: Place
  /** A JSON Pointer in fragment form: `#/address/city`, or `#` for the whole value. */
  pointer: string
  /** The rule that failed, such as `required` or `min_length`. */
  code: string
  /** What the rule asks for. It never holds the submitted value. */
  detail: string
}

/** What the `message` option gets: the error in English and the rule behind it, but never the submitted value. */
export interface Issue extends FieldError {
  /** The rule's argument, such as the 2 of `minLength(2)`. */
  requirement?: unknown
  /** The schema's own summary of the rule, such as `>=2` or `("asc" | "desc")`. */
  expected?: string | null
}

/** A broken rule, before it is known which part of the request it belongs to. */
export interface Violation extends Omit<Issue, 'in'> {
  /** What the schema's author wrote, if anything. It takes the place of `detail`. */
  message?: string
}

const MAX_POINTER_LENGTH = 250

/** Writes a path as RFC 6901 section 6 does. The client chooses keys, so the pointer ends before it gets huge. */
export function toPointer(path: readonly unknown[]): string {
  let pointer = '#'
  for (const key of path) {
    const name = `${key}`
    const longer = `${pointer}/${/\W/.test(name) ? escapeSegment(name.slice(0, MAX_POINTER_LENGTH)) : name}`
    if (longer.length > MAX_POINTER_LENGTH) break
    pointer = longer
  }
  return pointer
}

function escapeSegment(name: string): string {
  return encodeURI(name.toWellFormed().replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll('#', '%23')
}
