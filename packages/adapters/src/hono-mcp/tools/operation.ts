import type { RouteSpec } from '@fetchsuite/core'
import { buildOpenApi, type DescribedRoute, type OpenApiDocument, type OpenApiOptions } from '@fetchsuite/core/openapi'

export type Operation = OpenApiDocument['paths'][string][string]
export type Parameter = NonNullable<Operation['parameters']>[number]
export type JsonSchema = Parameter['schema']
export type Components = OpenApiDocument['components']
export type Metadata = OpenApiOptions['metadata']

export interface Described {
  /** One for each part, in their order. */
  operations: Operation[]
  components: Components
}

interface Setting extends Partial<Pick<DescribedRoute, 'path' | 'patterns'>> {
  metadata?: Metadata
}

/**
 * What an OpenAPI document says of routes that have some parts of a spec. A tool is read from that, so that the two
 * cannot disagree.
 */
export function describeParts(
  { op, logger }: RouteSpec,
  parts: RouteSpec[],
  { path = '', patterns, metadata }: Setting = {},
): Described {
  // A schema that cannot be described is logged under the route's name.
  const routes = parts.map((part, index) => ({
    method: 'POST',
    path: `/tool${index}${path}`,
    patterns,
    spec: { op, logger, ...part },
  }))
  const { paths, components } = buildOpenApi(routes, { info: { title: '', version: '' }, metadata })
  return { operations: Object.values(paths).flatMap(Object.values), components }
}
