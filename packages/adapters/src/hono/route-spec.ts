import type { RouteSpec } from '@fetchsuite/core'

/** Where a handler made by `route` keeps its declaration. */
export const SPEC: unique symbol = /* @__PURE__ */ Symbol('fetchsuite.spec')

/** The declaration of a handler that `route` made, with its defaults laid under it. */
export function specOf(handler: object): RouteSpec | undefined {
  return (handler as { [SPEC]?: RouteSpec })[SPEC]
}
