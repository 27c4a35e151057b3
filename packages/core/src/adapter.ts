// What it takes to bind routes to a framework or a host. Applications import from the package root instead.

export { copyResponse } from './http/copy-response.ts'
export type { Jsonified } from './http/json.ts'
export type { Streamed } from './reply/reply.ts'
export { compileRoute } from './route/compile-route.ts'
export type { Exchange } from './route/exchange.ts'
export { failureResponse } from './route/failure.ts'
export { createGroup, type Joined, withDefaults } from './route/group.ts'
export type { NeedsOf } from './route/guard.ts'
export { issuesResponse } from './route/issues-response.ts'
export { logFailure } from './route/log.ts'
export type { ProblemOf, RouteResponses } from './route/route-responses.ts'
export type { Exact, RouteResult } from './route/spec.ts'
