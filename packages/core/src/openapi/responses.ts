import { forStatus } from '../http/by-status.ts'
import { bodiesOf } from '../reply/declaration.ts'
import type { Components } from './components.ts'
import { describeDeclared, descriptionOf, joinContent } from './declared-response.ts'
import type { Operation, ResponseDescription, ResponseHeaders, Security } from './document.ts'
import type { PlacedRoute } from './place-routes.ts'
import { describeProblems } from './problems.ts'
import { isKind, joinHeaders, responseHeaders, servesRanges } from './protocol-headers.ts'
import { phraseOf } from './status-phrases.ts'

type Responses = Operation['responses']

/** A route without `responses` may return any `Response`. */
function describeOwn({ spec }: PlacedRoute, components: Components): Responses {
  if (!spec.responses) return { '2XX': { description: phraseOf('2XX'), content: { '*/*': { schema: {} } } } }
  return Object.fromEntries(
    Object.entries(spec.responses).map(([key, declared]) => [key, describeDeclared(spec, key, declared, components)]),
  )
}

/** Adds what a request with `Range` gets of a download. Its 416 is among the problems. */
function addRanges(responses: Responses, { spec }: PlacedRoute, components: Components): void {
  const whole = forStatus(responses, 200)
  if (!whole) return
  whole.headers = joinHeaders(responseHeaders(['Accept-Ranges']), whole.headers)
  const file = bodiesOf(forStatus(spec.responses ?? {}, 200) ?? null).find(({ body }) => isKind(body, 'download'))
  const part = {
    description: phraseOf('206'),
    headers: joinHeaders(responseHeaders(['Content-Range']), whole.headers),
    content: describeDeclared(spec, '206', file?.body ?? null, components).content,
  }
  responses[206] ??= part
}

const asOptional = (headers: ResponseHeaders | undefined): ResponseHeaders | undefined =>
  headers && Object.fromEntries(Object.entries(headers).map(([name, header]) => [name, { ...header, required: false }]))

/** What `responses` declares for a status that is a problem's too. In OpenAPI, a status hides its range and `default`. */
function dataBeside(
  status: string,
  own: Responses,
  { spec }: PlacedRoute,
  components: Components,
): Partial<ResponseDescription> {
  const declared = forStatus(spec.responses ?? {}, Number(status))
  if (declared === undefined) return {}
  if (own[status]) return { ...own[status], description: descriptionOf(declared) }
  const { headers, content } = describeDeclared(spec, status, declared, components)
  return { headers: asOptional(headers), content }
}

/** All that a route may answer, by status. `inherited` is the document's security. */
export function describeResponses(route: PlacedRoute, inherited: Security, components: Components): Responses {
  const responses = describeOwn(route, components)
  if (servesRanges(route)) addRanges(responses, route, components)
  for (const [status, problem] of Object.entries(describeProblems(route, inherited, components))) {
    const { description = problem.description, headers, content } = dataBeside(status, responses, route, components)
    responses[status] = {
      description,
      headers: (problem.headers ?? headers) && joinHeaders(problem.headers, headers),
      content: joinContent([content, problem.content]),
    }
  }
  return responses
}
