import type { Guard } from '../route/guard.ts'
import {
  authorizationOf,
  type CredentialKind,
  type CredentialNeeds,
  type CredentialOptions,
  credentialGuard,
  type IfDoubtful,
  TOKEN,
  type Verified,
  writeChallenge,
} from './credential.ts'

interface BearerOptions extends CredentialOptions {
  /** The word before the token. Default `Bearer`. */
  prefix?: string
  /** Tells the document's readers what the token is, such as `JWT`. */
  bearerFormat?: string
}

/** @deprecated `0` and `[]` do not refuse the request. Give `undefined` for that, and else an object. */
export function bearer<const TOptions extends BearerOptions, TResult = 0, TRest extends unknown[] = unknown[]>(
  this: IfDoubtful<TResult>,
  options: TOptions,
  verify: (token: string, ...rest: TRest) => TResult,
): Guard<Verified<TResult>, CredentialNeeds<TOptions>>
/**
 * A guard for `Authorization: Bearer <token>`. `verify` gets the token, which is never empty, and then what the handler
 * gets. It gives the guard's value, or refuses with `undefined`, `null`, `false` or `''`, which is a 401.
 *
 * @example
 * const signedIn = bearer({}, (token, c: Context<Env>) => c.env.users.byToken(token))
 */
export function bearer<const TOptions extends BearerOptions, TResult, TRest extends unknown[]>(
  options: TOptions,
  verify: (token: string, ...rest: TRest) => TResult,
): Guard<Verified<TResult>, CredentialNeeds<TOptions>>
export function bearer(options: BearerOptions, verify: (token: string, ...rest: never[]) => unknown): Guard {
  const { prefix = 'Bearer', bearerFormat, realm } = options
  if (!TOKEN.test(prefix)) throw new TypeError('Give prefix one word, like "Token". For none, use apiKey.')
  const isStandard = /^bearer$/i.test(prefix)
  const kind: CredentialKind<string> = {
    name: 'bearer',
    ownKeys: ['prefix', 'bearerFormat'],
    // Tools that read OpenAPI can send no other word for the type `http`.
    scheme: isStandard
      ? { type: 'http', scheme: 'bearer', bearerFormat }
      : { type: 'apiKey', in: 'header', name: 'Authorization', description: `Write it as \`${prefix} <token>\`.` },
    read({ exchange }) {
      const token = authorizationOf(exchange.request, prefix)
      return token ? { credential: token, secrets: [token] } : 'missing'
    },
    // RFC 6750 section 3: the challenge has a parameter, and a request without a token gets no error code.
    challenge: (reason) =>
      writeChallenge(
        prefix,
        reason === 'invalid' ? { realm, error: 'invalid_token' } : { realm: realm ?? (isStandard ? 'api' : undefined) },
      ),
    details: {
      missing: `Send a token in the Authorization header, after the word ${prefix}.`,
      invalid: 'The token is not valid.',
    },
  }
  return credentialGuard(kind, options, verify)
}
