import type { RouteSpec } from '@fetchsuite/core'
import type { RouteRecord } from '../placement.ts'

/** A route that says that it is a tool. */
export interface Tool {
  name: string
  /** The method of a call, also where the route takes any. */
  method: string
  /** The route as its app's router holds it. */
  record: RouteRecord
  spec: RouteSpec
  /** What the spec's `tool` says. */
  given: Exclude<RouteSpec['tool'], boolean | undefined>
}
