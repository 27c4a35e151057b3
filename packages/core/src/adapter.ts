// What it takes to bind routes to a framework or a host. Applications import from the package root instead.
export { compileRoute } from './handler/compile-route.ts'
export type { Exchange } from './handler/exchange.ts'
export { failureResponse } from './handler/failure.ts'
export { issuesResponse } from './handler/issues-response.ts'
export { logFailure } from './handler/log.ts'
export type { RouteResponses } from './handler/route-responses.ts'
export type { Exact, RouteResult } from './handler/spec.ts'
export { withDefaults } from './options.ts'
