import { addHeaders } from '../http/header-list.ts'
import type { ProblemKind } from '../problem/define-problem.ts'
import { Problem } from '../problem/problem.ts'
import type { RequestContext } from '../route/exchange.ts'
import type { Credential, Guard } from '../route/guard.ts'
import { andThen } from '../runtime/awaitable.ts'
import { createGuard, orElse, settle } from './create-guard.ts'
import { redact } from './redact.ts'

/** Why a request is refused: it has no credential, or one that is not accepted. */
export type Reason = 'missing' | 'invalid'

/**
 * What `bearer`, `basic` and `apiKey` all take.
 *
 * @example
 * const options: CredentialOptions = { name: 'session', description: 'The token that POST /login gives.' }
 */
export interface CredentialOptions {
  /** The name of the security scheme in OpenAPI. Default: `bearer`, `basic` or `apiKey`. */
  name?: string
  /** Describes the security scheme. */
  description?: string
  /** The `realm` of the challenge in `WWW-Authenticate`. */
  realm?: string
  /** The problems that `verify` or `refuse` may give, for OpenAPI and the typed client. */
  problems?: readonly ProblemKind[]
  /** Makes the 401 in place of the plain one. It still gets the challenge. */
  refuse?: (reason: Reason) => Problem
}

/** What a handler gets of `verify`'s result. */
export type Verified<TResult> = Exclude<Awaited<TResult>, undefined | null | false>

/** What a client's types are told of a credential. `TSent` is where it may be given in a call. */
export type CredentialNeeds<TOptions, TSent = never> =
  | (TOptions extends { problems: infer TKinds } ? { problems: TKinds } : never)
  | (TOptions extends { refuse: unknown; problems: readonly { status: infer TStatus }[] }
      ? 401 extends TStatus
        ? never
        : { credential: true }
      : { credential: true })
  | TSent

/** How one kind of credential is sent. */
export interface CredentialKind<TCredential> {
  name: string
  scheme: Credential['scheme']
  /** Finds it in a request, with each text in which it could reach a log. */
  read(context: RequestContext): { credential: TCredential; secrets: string[] } | Reason
  challenge(reason: Reason): string
  details: Record<Reason, string>
}

/** The refusals of requests that had no credential, which `optional` lets through. */
export const unidentified: WeakSet<object> = /* @__PURE__ */ new WeakSet()

/** RFC 9110 section 5.6.2. */
export const TOKEN = /^[\w!#-'*+.^`|~-]+$/

/** RFC 9110 section 11.3. A parameter without a value is left out. */
export function writeChallenge(scheme: string, parameters: Record<string, string | undefined>): string {
  const written = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}="${value.replace(/["\\]/g, '\\$&')}"`,
  )
  return `${scheme} ${written.join(', ')}`.trim()
}

export function challengeOf({ headers }: Problem): string | undefined {
  return addHeaders([], headers).find(([name]) => name === 'www-authenticate')?.[1]
}

/** What follows the name of a scheme in `Authorization`, which matches in any case. Another scheme gives nothing. */
export function authorizationOf({ headers }: Request, scheme: string): string | undefined {
  const [, sentScheme, credential] = /^(\S+)\s+(.+)$/.exec(headers.get('authorization') ?? '') ?? []
  return sentScheme?.toLowerCase() === scheme.toLowerCase() ? credential : undefined
}

export function credentialGuard<TCredential, TValue, TNeeds, TRest extends unknown[]>(
  kind: CredentialKind<TCredential>,
  { name = kind.name, description = kind.scheme.description, problems, refuse }: CredentialOptions,
  verify: (credential: TCredential, ...rest: TRest) => unknown,
): Guard<TValue, TNeeds> {
  if (typeof verify !== 'function') throw new TypeError(`Give ${kind.name} its options and a function that verifies.`)
  if (!/^[\w.-]+$/.test(name)) throw new TypeError('Write the name of a scheme with letters, digits, dots and dashes.')

  /** Always a copy, since an app may throw one problem for many requests. */
  const challenged = (problem: Problem, reason: Reason): Problem =>
    problem.with({ headers: { 'www-authenticate': challengeOf(problem) ?? kind.challenge(reason) } })

  function refusal(reason: Reason): Problem {
    const problem = challenged(refuse?.(reason) ?? new Problem(401, { detail: kind.details[reason] }), reason)
    if (reason === 'missing') unidentified.add(problem)
    return problem
  }

  function check(context: RequestContext): unknown {
    const sent = kind.read(context)
    if (typeof sent === 'string') throw refusal(sent)
    const verified = orElse(
      // The author has said what the route's host passes.
      () => settle(verify(sent.credential, ...((context.exchange.rest ?? []) as TRest))),
      (error) => {
        const thrown = redact(error, sent.secrets)
        throw thrown instanceof Problem && thrown.status === 401 ? challenged(thrown, 'invalid') : thrown
      },
    )
    return andThen(verified, (value) => {
      if (value === undefined || value === null || value === false) throw refusal('invalid')
      return value
    })
  }

  const hasPlainRefusal = !(refuse && problems?.some(({ status }) => status === 401))
  const credential = { name, scheme: { ...kind.scheme, description }, hasPlainRefusal }
  return createGuard({ spec: { problems }, credential }, () => check)
}
