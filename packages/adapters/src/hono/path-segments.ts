/** What stands between two slashes of a Hono path. */
export type Segment =
  | { kind: 'text'; text: string }
  | { kind: 'value'; name: string; pattern: string | undefined; isOptional: boolean }
  /** Hono gives a `*` no name, so they are called `wildcard`, `wildcard2` and so on. */
  | { kind: 'wildcard'; name: string; prefix: string }

/** A slash does not end a segment inside a regular expression, which may hold one more level of braces. */
const SEGMENT = /(?<=\/)(?:\{(?:\{[\d,]+\}|[^}])+\}|[^/])*/g
const VALUE = /^:([^{}?]+)(?:\{(.+)\})?(\?)?$/

export function segmentsOf(honoPath: string): Segment[] {
  let wildcards = 0
  return Array.from(honoPath.match(SEGMENT) ?? [], (text): Segment => {
    const [, name, pattern, optional] = VALUE.exec(text) ?? []
    if (name) return { kind: 'value', name, pattern: pattern && `^(?:${pattern})$`, isOptional: !!optional }
    if (!text.endsWith('*')) return { kind: 'text', text }
    wildcards++
    return { kind: 'wildcard', name: wildcards > 1 ? `wildcard${wildcards}` : 'wildcard', prefix: text.slice(0, -1) }
  })
}
