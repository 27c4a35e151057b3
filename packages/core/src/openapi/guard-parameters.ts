import type { RouteSpec } from '../route/spec.ts'
import { guardsInUse } from './access.ts'
import type { Components } from './components.ts'
import type { Parameter } from './document.ts'
import { describeParameters, type PathValue } from './parameters.ts'

const isSame = (first: unknown, second: unknown): boolean => JSON.stringify(first) === JSON.stringify(second)

const keyOf = ({ name, in: place }: Parameter): string => `${place} ${place === 'header' ? name.toLowerCase() : name}`

/** The parameters of a route and of its guards. One that several of them read has to pass the schema of each. */
export function allParameters(spec: RouteSpec, values: PathValue[], components: Components): Parameter[] {
  const own = describeParameters(spec, values, components)
  const guards = guardsInUse(spec)
  if (!guards.length) return own

  // A path value is listed even for a spec that says nothing of it.
  const undeclared = describeParameters({}, values, components)
  const isUndeclared = (parameter: Parameter): boolean => undeclared.some((other) => isSame(other, parameter))
  const parameters = new Map(own.map((parameter) => [keyOf(parameter), parameter]))
  for (const { spec: read, isWaived } of guards) {
    for (const parameter of describeParameters(read, values, components)) {
      if (isUndeclared(parameter)) continue
      const known = parameters.get(keyOf(parameter))
      const required = parameter.in === 'path' || (parameter.required && !isWaived) || !!known?.required
      if (!known || isUndeclared(known)) parameters.set(keyOf(parameter), { ...parameter, required })
      else if (isWaived || isSame(known.schema, parameter.schema)) known.required = required
      else Object.assign(known, { required, schema: { allOf: [known.schema, parameter.schema] } })
    }
  }
  return [...parameters.values()]
}
