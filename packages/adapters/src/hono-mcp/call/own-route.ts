import type { Hono } from 'hono'
import { findTargetHandler, isMiddleware } from 'hono/utils/handler'
import { type Segment, segmentsOf } from '../../hono/path-segments.ts'
import { specOf } from '../../hono/route-spec.ts'
import type { RouteRecord } from '../placement.ts'
import type { Tool } from '../tools/tool.ts'

/** What a segment matches, whatever its value is called. */
function shapeOf(segment: Segment | undefined): string | undefined {
  if (segment?.kind === 'value') return `:${segment.pattern ?? ''}`
  return segment?.kind === 'wildcard' ? `${segment.prefix}*` : segment?.text
}

const hasText = (segment: Segment): boolean => segment.kind !== 'value' && shapeOf(segment) !== '*'

/**
 * Whether a handler that runs before the tool's is middleware on its path. Taking `next` does not prove that, since a
 * mounted app or a server of files takes it too. So one that only some arguments lead to counts as another route.
 */
function isMiddlewareOf(tool: Tool, other: RouteRecord, inherited: string[]): boolean {
  const handler = findTargetHandler(other.handler)
  if (specOf(handler) || !isMiddleware(handler)) return false
  if (other.path === tool.record.path || other.path === '/*') return true

  const own = segmentsOf(tool.record.path)
  const segments = segmentsOf(other.path)
  // A shorter path matches only where an optional value is left out, unless its end takes the rest.
  const end = segments.at(-1)
  const takesRest = end?.kind === 'wildcard' || (other.method === 'ALL' && end?.kind === 'value')
  if (segments.length < own.length && !takesRest) return false
  return segments.every((segment, index) => {
    const ours = own[index]
    if (ours?.kind === 'text' || (ours?.kind === 'value' && inherited.includes(ours.name))) return true
    const shape = shapeOf(segment)
    if (shape === shapeOf(ours) || shape === '*') return true
    // Only `use` may be wider or narrower by a pattern: with one method, that is how another route looks.
    return other.method === 'ALL' ? !hasText(segment) : shape === ':' && ours?.kind === 'value'
  })
}

/** Asks the router, before anything runs, whether a path leads through middleware alone to the tool's own route. */
export function leadsToOwnRoute(router: Hono['router'], tool: Tool, path: string, inherited: string[]): boolean {
  /** `undefined` where the path does not match the route at all. */
  function isClear(onePath: string): boolean | undefined {
    const records = router.match(tool.method, onePath)[0].map(([[, record]]) => record)
    const index = records.indexOf(tool.record)
    return index < 0 ? undefined : records.slice(0, index).every((other) => isMiddlewareOf(tool, other, inherited))
  }

  // Where a value may span segments, its handler cannot tell `a%2Fb` from `a/b`. The first must not get around what
  // stands in the way of the second.
  const unescaped = path.replaceAll('%2F', '/')
  return isClear(path) === true && (unescaped === path || isClear(unescaped) !== false)
}
