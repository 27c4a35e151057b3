import { PreconditionFailed } from '../conditional/check-preconditions.ts'
import { VALIDATION_ERROR } from '../problem/built-in.ts'
import type { ProblemKind } from '../problem/define-problem.ts'
import type { RouteSpec } from '../route/spec.ts'
import { guardsInUse } from './access.ts'
import type { Components } from './components.ts'
import type { ResponseDescription, Security } from './document.ts'
import { MALFORMED_KIND, validationKind } from './problem-kinds.ts'
import { kindSchema, plainSchema } from './problem-schemas.ts'
import { problemHeaders, revalidates } from './protocol-headers.ts'
import { readersOf } from './request-body.ts'

function kindsOf(spec: RouteSpec): ProblemKind[] {
  const parts: RouteSpec[] = [...guardsInUse(spec).map((guard) => guard.spec), spec]
  const kinds = parts.flatMap(({ problems = [] }) => problems)
  if (parts.some((part) => part.param ?? part.query ?? part.header ?? part.cookie ?? part.body)) {
    kinds.push(validationKind(spec.validationStatus), MALFORMED_KIND)
  }
  // A request with a key has its body read, even one that the route does not declare.
  if (spec.idempotency) kinds.push(...spec.idempotency.problems, MALFORMED_KIND)
  // `If-Match` applies to a read as well.
  if (revalidates(spec)) kinds.push(PreconditionFailed)
  return [...new Map(kinds.map((kind) => [`${kind.status} ${kind.slug}`, kind])).values()]
}

/** The problems of type `about:blank`, each with its meaning here. */
function plainProblemsOf(spec: RouteSpec, inherited: Security): Map<number, string> {
  const problems = new Map([
    [500, `The server failed. Its log has the cause${spec.errorFormat ? '' : ' under `requestId`'}.`],
  ])
  const readers = readersOf(spec)
  const guards = guardsInUse(spec)
  const security = [
    ...inherited,
    ...[spec, ...guards.map((guard) => guard.spec)].flatMap((part) => part.security ?? []),
  ]
  const isSecured = security.some((requirement) => Object.keys(requirement).length)
  // As Hono's bearerAuth answers a malformed header, and its validators a body that they cannot parse.
  if (isSecured || readers.length) problems.set(400, 'Middleware could not read the request.')
  if (readers.length || spec.idempotency) {
    problems.set(408, 'The body did not arrive in time.')
    problems.set(413, 'The body is larger than the limit.')
  }
  if (readers.length) {
    problems.set(415, 'The media type, charset or content coding of the body is not one that is read here.')
  }
  if (readers.some(({ verify }) => verify)) problems.set(401, 'The signature of the body is missing or wrong.')
  if (isSecured || guards.some(({ credential }) => credential?.hasPlainRefusal))
    problems.set(401, 'The credentials are missing or wrong.')
  return problems
}

/** Every problem that a route declares or that follows from it, by status. `inherited` is the document's security. */
export function describeProblems(
  spec: RouteSpec,
  inherited: Security,
  components: Components,
): Record<string, ResponseDescription> {
  const { errorFormat } = spec
  const formatted = errorFormat && components.describe(errorFormat.schema, 'output').json
  const problems = [
    ...kindsOf(spec).map((kind) => ({
      status: kind.status,
      // The description of a validation problem is that of its standard body.
      meaning:
        kind.description && !(formatted && kind.slug === VALIDATION_ERROR.slug)
          ? `${kind.title}: ${kind.description}`
          : kind.title,
      schema: formatted ?? kindSchema(kind, spec.problemBaseUrl, components),
    })),
    ...Array.from(plainProblemsOf(spec, inherited), ([status, meaning]) => ({
      status,
      meaning,
      schema: formatted ?? plainSchema(status, components),
    })),
  ]

  const responses: Record<string, ResponseDescription> = {}
  for (const { status, schema } of problems) {
    const peers = problems.filter((problem) => problem.status === status)
    responses[status] = {
      description: peers.map(({ meaning }) => meaning).join('\n\n'),
      headers: problemHeaders(status),
      content: {
        [errorFormat?.mediaType ?? 'application/problem+json']: {
          schema: peers.length > 1 && !formatted ? { oneOf: peers.map((peer) => peer.schema) } : schema,
        },
      },
    }
  }
  return responses
}
