import type { RouteSpec } from '../route/spec.ts'
import type { Components } from './components.ts'
import type { Operation } from './document.ts'
import { isPlainObject } from './schema-places.ts'

function merged(own: unknown, extra: unknown, components: Components): unknown {
  if (!isPlainObject(own) || !isPlainObject(extra)) return extra === undefined ? own : extra
  const members = new Map(Object.entries(components.unfolded(own)))
  for (const [key, value] of Object.entries(extra)) members.set(key, merged(members.get(key), value, components))
  return Object.fromEntries(members)
}

/** Merges the `openapi` of a route's groups, and then its own, into its operation. */
export function withExtras(operation: Operation, { openapi = [] }: RouteSpec, components: Components): Operation {
  // What an author adds is theirs to keep valid.
  return [openapi].flat().reduce<unknown>((own, extra) => merged(own, extra, components), operation) as Operation
}
