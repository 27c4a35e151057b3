import type { DescribedRoute } from '@fetchsuite/core/openapi'

type Template = Pick<DescribedRoute, 'path' | 'patterns'>

/** A slash does not end a segment inside a regular expression, which may hold one more level of braces. */
const SEGMENT = /\/(?:\{(?:\{[\d,]+\}|[^}])+\}|[^/])*/g
const PARAMETER = /^\/:([^{}?]+)(?:\{(.+)\})?(\?)?$/

/**
 * The OpenAPI templates of a Hono path, the longest first. OpenAPI has no optional path value, so `/posts/:slug?` is
 * two of them. It has no wildcard either, so each `*` is written as a value.
 */
export function pathTemplates(honoPath: string): Template[] {
  const paths: string[] = []
  const patterns: Record<string, string> = {}
  let path = ''
  let wildcards = 0
  for (const segment of honoPath.match(SEGMENT) ?? []) {
    const [, name, pattern, optional] = PARAMETER.exec(segment) ?? []
    if (optional) paths.unshift(path || '/')
    if (name && pattern) patterns[name] = `^(?:${pattern})$`
    path += name
      ? `/{${name}}`
      : segment.replace(/[{}]/g, encodeURIComponent).replace(/\*$/, () => `{wildcard${wildcards++ ? wildcards : ''}}`)
  }
  return [path, ...paths].map((one) => ({ path: one, patterns }))
}
