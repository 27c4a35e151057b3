import { isKept } from '../route/idempotency.ts'
import type { RouteSpec } from '../route/spec.ts'
import type { Operation, Parameter } from './document.ts'
import { joinHeaders, responseHeaders } from './protocol-headers.ts'

const KEY: Parameter = {
  name: 'Idempotency-Key',
  in: 'header',
  description:
    'Makes a retry safe: the operation is carried out once for each key, and a repeat gets the first answer. Send a new UUID for each action.',
  schema: { type: 'string', minLength: 1, maxLength: 255 },
}

const isKey = ({ name, in: place }: Parameter): boolean => place === 'header' && /^idempotency-key$/i.test(name)

/** A key of `responses` may be a range, such as `4XX`, or `default`. */
const mayBeKept = (status: string): boolean => status === 'default' || isKept(Number(status.replace('XX', '00')))

/** Adds the headers of `idempotency` to an operation. Its problems are there already, as any others are. */
export function withIdempotency(operation: Operation, { idempotency, responses, problems = [] }: RouteSpec): Operation {
  if (!idempotency) return operation
  const { parameters = [] } = operation
  // A route's own `header` schema may ask more of the key.
  const declared = parameters.find(isKey)
  const key = { ...KEY, ...declared, required: idempotency.required || !!declared?.required }

  const handlersOwn = ['2XX', ...Object.keys(responses ?? {}), ...problems.map(({ status }) => `${status}`)]
  const described = Object.entries(operation.responses).map(([status, response]) => {
    const added = responseHeaders([
      ...(handlersOwn.includes(status) && mayBeKept(status) ? (['Idempotent-Replayed'] as const) : []),
      ...(status === '409' || status === '503' ? (['Retry-After'] as const) : []),
    ])
    return [status, added ? { ...response, headers: joinHeaders(added, response.headers) } : response]
  })
  return {
    ...operation,
    ...(idempotency.keyFrom === 'header' && {
      parameters: [...parameters.filter((parameter) => parameter !== declared), key],
    }),
    responses: Object.fromEntries(described),
  }
}
