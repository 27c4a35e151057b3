import { writeLog } from '../runtime/logger.ts'
import type { Components } from './components.ts'
import type { PlacedRoute } from './place-routes.ts'

/** Tells a route's logger, or the console, of each schema that has just failed to be described. */
export function warnOfFailures({ method, path, spec }: PlacedRoute, components: Components): void {
  const route = `${method.toUpperCase()} ${path}`
  const told = new Set<string>()
  for (const { name, error } of components.takeFailures()) {
    const schema = name ? `the schema ${name}` : 'a schema'
    const cause = error instanceof Error ? error.message : 'Its library threw.'
    const message = `The OpenAPI document does not describe ${schema} of ${route} in full. ${cause}`
    if (!told.has(message)) writeLog(spec.logger, 'warn', { op: spec.op, route, schema: name }, message)
    told.add(message)
  }
}
