import { partsOf } from '../reply/declaration.ts'
import type { RouteSpec } from '../route/spec.ts'
import { Schemes } from './access.ts'
import { moveAuthorization } from './authorization.ts'
import { Components } from './components.ts'
import type { Info, OpenApiDocument, Operation, Security, SecurityScheme, Server, Tag } from './document.ts'
import { allParameters } from './guard-parameters.ts'
import { withIdempotency } from './idempotency.ts'
import { type DescribedRoute, type PlacedRoute, placeRoutes } from './place-routes.ts'
import { describeProblems } from './problems.ts'
import { impliedParameters, joinHeaders } from './protocol-headers.ts'
import { describeBody } from './request-body.ts'
import { describeSuccesses } from './successes.ts'

/**
 * What a document says that no route declares.
 *
 * @example
 * const options: OpenApiOptions = {
 *   info: { title: 'Users', version: '1.0.0' },
 *   securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
 * }
 */
export interface OpenApiOptions {
  info: Info
  /** Default: the origin that the document is served from. */
  servers?: readonly Server[]
  /** The schemes that `security` may name, here and in a route. Guards bring their own. */
  securitySchemes?: Record<string, SecurityScheme>
  /** Applies to every route that has no `security` of its own or from a guard. Default: none. */
  security?: Security
  /** Describes and orders the routes' tags. */
  tags?: readonly Tag[]
  /** Has the last word. It changes the finished document, or returns another. */
  transform?: ((document: OpenApiDocument) => OpenApiDocument) | ((document: OpenApiDocument) => void)
}

function describeResponses(spec: RouteSpec, inherited: Security, components: Components): Operation['responses'] {
  const responses = describeSuccesses(spec, components)
  for (const [status, problem] of Object.entries(describeProblems(spec, inherited, components))) {
    // `responses` may declare data for an error status too.
    const own = responses[status]
    const { description = problem.description } = partsOf(spec.responses?.[Number(status)] ?? null)
    const headers = (problem.headers ?? own?.headers) && joinHeaders(problem.headers, own?.headers)
    const content = { ...own?.content }
    for (const [mediaType, { schema }] of Object.entries(problem.content ?? {})) {
      const data = content[mediaType]?.schema
      content[mediaType] = { schema: data ? { anyOf: [data, schema] } : schema }
    }
    responses[status] = { description, headers, content }
  }
  return responses
}

function describeRequest(
  route: PlacedRoute,
  security: Security | undefined,
  components: Components,
): Omit<Operation, 'responses'> {
  const { method, path, operationId, spec } = route
  const declared = allParameters(spec, route.values, components)
  const parameters = [...declared, ...impliedParameters(spec, declared)]
  return {
    operationId,
    summary: spec.summary ?? spec.op ?? `${method.toUpperCase()} ${path}`,
    description: spec.description,
    tags: spec.tags,
    deprecated: spec.deprecated,
    security,
    parameters: parameters.length ? parameters : undefined,
    // A Fetch request of these methods cannot have one.
    requestBody: method === 'get' || method === 'head' ? undefined : describeBody(spec, components),
  }
}

/**
 * Writes the OpenAPI 3.1 document of some routes, from the same specs that serve their requests. It knows no router:
 * for Hono, use `openapi` from `@fetchsuite/adapters/hono/openapi`.
 *
 * @example
 * const document = buildOpenApi([{ method: 'GET', path: '/users/{id}', spec }], { info })
 */
export function buildOpenApi(routes: readonly DescribedRoute[], options: OpenApiOptions): OpenApiDocument {
  const { info, servers = [{ url: '/' }], security = [], securitySchemes, tags = [] } = options
  const components = new Components()
  const schemes = new Schemes(securitySchemes)
  const shown = routes.filter(({ spec }) => !spec.hidden)
  // All responses come first, so that where a schema's two sides differ, it is the request that is named `UserInput`.
  const answered = placeRoutes(shown).map((route) => {
    const own = schemes.securityOf(route.spec)
    return { route, own, responses: describeResponses(route.spec, own ? [] : security, components) }
  })
  const paths: OpenApiDocument['paths'] = {}
  for (const { route, own, responses } of answered) {
    paths[route.path] = {
      ...paths[route.path],
      [route.method]: withIdempotency({ ...describeRequest(route, own, components), responses }, route.spec),
    }
  }

  const otherTags = new Set(shown.flatMap(({ spec }) => spec.tags ?? []))
  for (const { name } of tags) otherTags.delete(name)
  const allTags = [...tags, ...Array.from(otherTags, (name) => ({ name }))]
  const document: OpenApiDocument = {
    openapi: '3.1.0',
    info,
    servers,
    security,
    tags: allTags.length ? allTags : undefined,
    paths,
    components: { schemas: components.usedBy(paths), securitySchemes: schemes.all },
  }
  // This drops what is `undefined`, and shares nothing with the specs.
  const finished: OpenApiDocument = JSON.parse(JSON.stringify(document))
  moveAuthorization(finished)
  return options.transform?.(finished) ?? finished
}
