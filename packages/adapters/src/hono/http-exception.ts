import { type Problem, type ProblemInit, problem } from '@fetchsuite/core'
import { issuesProblem } from '@fetchsuite/core/adapter'
import type { HTTPException } from 'hono/http-exception'
import { CONTENT_HEADERS } from './merge-headers.ts'
import { placeOf } from './place.ts'

/** By its members, since an app can have more than one copy of Hono. A `Problem` has no `res`. */
export function isHttpException(error: unknown): error is HTTPException {
  return error instanceof Error && 'getResponse' in error && 'res' in error
}

/** What `defineHandler` keeps of one part of a request that did not pass. */
interface Failure {
  slot: Parameters<typeof placeOf>[0]
  issues: { message: string }[]
}

const textOf = (...values: unknown[]): string | undefined => values.find((value) => typeof value === 'string')

/** Text becomes the detail. The members of a JSON object become the problem's own. */
async function readBody(response: Response): Promise<ProblemInit> {
  const mediaType = response.headers.get('content-type') ?? 'text/'
  if (!/^text\/|json/i.test(mediaType)) return {}
  // An exception such as that of `timeout()` is thrown for many requests.
  const text = await response.clone().text()
  const said = /json/i.test(mediaType) ? JSON.parse(text) : text
  if (typeof said === 'string') return { detail: said }
  if (Array.isArray(said)) return { detail: text }
  const { type, title, detail, message, error } = said
  return { type: textOf(type), title: textOf(title), detail: textOf(detail, message, error), extensions: said }
}

/** The problem that says what an exception says. Of a 500 it says nothing, and of any 5xx not the message. */
export async function readException({ status, message, res, cause }: HTTPException): Promise<Problem> {
  // Auth middleware puts `WWW-Authenticate` on the exception's own response.
  const headers = [...(res?.headers ?? [])].filter(([name]) => !CONTENT_HEADERS.test(name))
  const plain = problem(status, { detail: (status < 500 && message) || undefined, headers })
  if (!res || status === 500) return plain
  // The response of `defineHandler` quotes the input, so its errors are worded anew from their cause.
  const failures = (cause as { issues?: Failure[] } | undefined)?.issues
  if (failures?.[0]?.slot) return issuesProblem(failures.map(({ slot, issues }) => [placeOf(slot), issues]))
  const said = await readBody(res).catch((): ProblemInit => ({}))
  return plain.with({ ...said, detail: (said.detail !== plain.title && said.detail) || plain.detail })
}
