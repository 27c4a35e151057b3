import { Problem } from '../problem/problem.ts'
import { unescapeUtf8 } from './field.ts'
import type { PathParams } from './path-params.ts'
import { pathOf } from './url.ts'

// No leading slash, syntax of other routers, a colon without a name, two values with nothing between them, one name
// twice, and a `?` anywhere but after a last segment that is one whole value.
const MISUSE = /^[^/]|^$|[*{(]|:(?!\w)|:\w+:|:(\w+)\b.*:\1\b|(?<!\/:\w+)\?|\?(?!(\/:\w+\?)*$)/

/** Returns a function that gives a request's path values, or throws 404. It never backtracks, so it takes linear time. */
export function compilePattern(pattern: string): (request: Request) => PathParams {
  if (MISUSE.test(pattern)) {
    throw new TypeError(`Write the path "${pattern}" like /users/:id, /posts/:slug? or /report-:season-:year.`)
  }
  const required = pattern.split('/').filter((segment) => !segment.endsWith('?')).length
  // Each segment's parts alternate between literal text and a value's name, with text first and last.
  const segments = pattern.split('/').map((segment) => segment.split(/:(\w+)\??/))

  return ({ url }) => {
    const texts = pathOf(url).split('/')
    const params: PathParams = {}
    const matches = (text: string, index: number): boolean =>
      (!text && index >= required) || matchSegment(segments[index] as string[], unescapeUtf8(text) ?? text, params)
    if (texts.length >= required && texts.length <= segments.length && texts.every(matches)) return params
    throw new Problem(404, { detail: 'No route matches this path.' })
  }
}

/** A value takes at least one character, and ends where the text after it first occurs. */
function matchSegment([prefix = '', ...parts]: string[], text: string, params: PathParams): boolean {
  if (!text.startsWith(prefix)) return false
  let start = prefix.length
  for (let index = 0; index < parts.length; index += 2) {
    const literal = parts[index + 1] as string
    const end = index + 2 < parts.length ? text.indexOf(literal, start + 1) : text.length - literal.length
    if (end <= start || !text.startsWith(literal, end)) return false
    params[parts[index] as string] = text.slice(start, end)
    start = end + literal.length
  }
  return start === text.length
}
