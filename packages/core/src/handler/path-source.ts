import type { Awaitable } from '../awaitable.ts'
import type { PathParams } from '../read/path-params.ts'
import { compilePattern } from '../read/path-pattern.ts'
import type { InputSpec } from './spec.ts'

/** Where path values come from when there is no Hono to give them. */
export interface PathSource<TRest extends unknown[] = []> {
  /** A pattern like `/users/:id`, `/posts/:slug?` or `/report-:season-:year`. A path that does not match is 404. */
  path?: string
  /** Takes the decoded path values from another router, such as Bun's or that of Next.js. */
  params?(request: Request, ...rest: TRest): Awaitable<PathParams>
}

/** Returns the function that finds a request's path values, and the spec that makes sure it is called. */
export function compilePath<TSpec extends InputSpec & PathSource<TRest>, TRest extends unknown[]>(
  spec: TSpec,
): [findParams: ((request: Request, ...rest: TRest) => Awaitable<PathParams>) | undefined, spec: TSpec] {
  const { path, params, param } = spec
  if (path === undefined ? param && !params : params) throw new TypeError('Give param either a path or params.')
  if (path === undefined) return [params, spec]
  const match = compilePattern(path)
  return [(request, ..._rest) => match(request), { ...spec, param: param ?? UNCHECKED }]
}

/** A pattern has to match even when none of its values is asked for. */
const UNCHECKED: InputSpec['param'] = {
  '~standard': { version: 1, vendor: 'fetchsuite', validate: (value) => ({ value }) },
}
