import type { DescribedRoute } from '@fetchsuite/core/openapi'
import { segmentsOf } from '../hono/path-segments.ts'

type Template = Pick<DescribedRoute, 'path' | 'patterns'>

const withoutBraces = (text: string): string => text.replace(/[{}]/g, encodeURIComponent)

/**
 * The OpenAPI templates of a Hono path, the longest first. OpenAPI has no optional path value, so `/posts/:slug?` is
 * two of them. It has no wildcard either, so each `*` is written as a value.
 */
export function pathTemplates(honoPath: string): Template[] {
  const paths: string[] = []
  const patterns: Record<string, string> = {}
  let path = ''
  for (const segment of segmentsOf(honoPath)) {
    if (segment.kind === 'value') {
      if (segment.isOptional) paths.unshift(path || '/')
      if (segment.pattern) patterns[segment.name] = segment.pattern
      path += `/{${segment.name}}`
    } else if (segment.kind === 'wildcard') path += `/${withoutBraces(segment.prefix)}{${segment.name}}`
    else path += `/${withoutBraces(segment.text)}`
  }
  return [path, ...paths].map((one) => ({ path: one, patterns }))
}
