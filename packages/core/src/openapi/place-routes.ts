import type { RouteSpec } from '../route/spec.ts'
import type { OpenApiDocument } from './document.ts'
import type { PathValue } from './parameters.ts'

/**
 * A route as any router can describe it.
 *
 * @example
 * const route: DescribedRoute = { method: 'GET', path: '/users/{id}', patterns: { id: '^\\d+$' }, spec }
 */
export interface DescribedRoute {
  method: string
  /** An OpenAPI path template. */
  path: string
  /** The regular expressions that the router holds path values to, by name. */
  patterns?: Readonly<Record<string, string>>
  spec: RouteSpec
}

/** A route, and its place in the document. */
export interface PlacedRoute {
  method: string
  path: string
  values: PathValue[]
  operationId: string | undefined
  spec: RouteSpec
}

/** OpenAPI 3.1 has no place for any other. */
export const METHODS = /^(?:get|put|post|delete|options|head|patch|trace)$/
const VALUE = /(?<={)[^}]+(?=})/g

function idsLeftIn(paths: OpenApiDocument['paths'], routes: readonly DescribedRoute[]): Set<string | undefined> {
  const replaced = new Set(routes.map(({ method, path }) => method.toLowerCase() + path.replace(VALUE, '')))
  const left = Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).filter(([method]) => METHODS.test(method) && !replaced.has(method + path.replace(VALUE, ''))),
  )
  return new Set(left.map(([, { operationId }]) => operationId))
}

/**
 * Applies OpenAPI's rules of uniqueness. Templates that differ only in their names are one path, which has one
 * operation for each method: the first, as in a router. An `op` that is used again gets a number. `existing` are
 * the paths of a base, which keeps its templates, and the ids of the operations that no route replaces.
 */
export function placeRoutes(routes: readonly DescribedRoute[], existing: OpenApiDocument['paths'] = {}): PlacedRoute[] {
  const templates = new Map(Object.keys(existing).map((path) => [path.replace(VALUE, ''), path]))
  const placed = new Map<string, PlacedRoute>()
  const ids = idsLeftIn(existing, routes)
  for (const { method: given, path: template, patterns = {}, spec } of routes) {
    const method = given.toLowerCase()
    const outline = template.replace(VALUE, '')
    if (!METHODS.test(method) || placed.has(method + outline)) continue
    const path = templates.get(outline) ?? template
    templates.set(outline, path)

    const names = path.match(VALUE) ?? []
    const values = Array.from(template.match(VALUE) ?? [], (key, index) => ({
      name: names[index] ?? key,
      key,
      pattern: Object.hasOwn(patterns, key) ? patterns[key] : undefined,
    }))
    let operationId = spec.op
    for (let count = 2; operationId && ids.has(operationId); count++) operationId = `${spec.op}_${count}`
    ids.add(operationId)
    placed.set(method + outline, { method, path, values, operationId, spec })
  }
  return [...placed.values()]
}
