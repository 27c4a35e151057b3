import { type Segment, segmentsOf } from '../hono/path-segments.ts'
import { unsendable } from './json-text.ts'
import { escaped, valueText } from './value-text.ts'

/** A URL parser removes `.` and `..`, even when they are percent-encoded, and a router skips an empty segment. */
const LOST_SEGMENT = /(?:^|\/)\.{0,2}(?:\/|$)/

/** Escapes only what would end the path, so that a pattern sees `/`, `@` and the like. */
function barelyEncoded(text: string): string {
  return encodeURI(text).replace(/[?#]/g, encodeURIComponent)
}

/** Hono matches a pattern against the path after `decodeURI`, with `%25` left as it is. */
function matches(pattern: string, encoded: string): boolean {
  return new RegExp(pattern).test(decodeURI(encoded.replaceAll('%25', '%2525')))
}

function encodeValue(text: string, pattern: string | undefined, label: string): string {
  const spellings = [escaped(text), barelyEncoded(text)].filter((one) => !LOST_SEGMENT.test(one))
  if (!spellings.length) throw unsendable(label, 'a path cannot hold an empty value, "." or ".."')
  const spelling = spellings.find((one) => pattern === undefined || matches(pattern, one))
  if (spelling === undefined) throw unsendable(label, "it does not match the route's pattern")
  return spelling
}

/** Gives `undefined` for a segment that is left out. */
function fill(segment: Segment, values: Map<string, unknown>, isLast: boolean): string | undefined {
  if (segment.kind === 'text') return segment.text
  const label = `param.${segment.name}`
  const value = values.get(segment.name) ?? undefined
  if (segment.kind === 'value' && value === undefined) {
    if (segment.isOptional) return undefined
    throw unsendable(label, 'it is missing')
  }
  const text = valueText(value, label)
  const isRest = segment.kind === 'wildcard' && isLast
  if (isRest && !text) return segment.prefix
  // The rest of a path keeps its slashes where it can, as a file's address does.
  const encoded =
    isRest && !LOST_SEGMENT.test(text)
      ? text.split('/').map(escaped).join('/')
      : encodeValue(text, segment.kind === 'value' ? segment.pattern : undefined, label)
  // `hc` takes `/index` off the end of a path.
  return (segment.kind === 'wildcard' ? segment.prefix : '') + encoded.replace(/(?<=^|\/)index$/, '%69ndex')
}

/** A Hono path with its values in it. It throws for a value that would not reach the handler whole. */
export function fillPath(honoPath: string, param: object = {}): string {
  const values = new Map(Object.entries(param))
  const segments = segmentsOf(honoPath)
  let path = ''
  let leftOut: string | undefined
  for (const segment of segments) {
    const text = fill(segment, values, segment === segments.at(-1))
    if (text === undefined && segment.kind === 'value') leftOut ??= segment.name
    else if (leftOut !== undefined && segment.kind === 'value') {
      throw unsendable(`param.${segment.name}`, `it would take the place of param.${leftOut}, which is missing`)
    } else path += `/${text}`
  }
  return path || '/'
}
