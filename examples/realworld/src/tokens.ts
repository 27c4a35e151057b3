import { sign, verify } from 'hono/jwt'

const LIFETIME_SECONDS = 7 * 24 * 60 * 60

/** Issues and reads the JWTs that stand for a user. */
export class Tokens {
  readonly #secret: string

  constructor(secret: string) {
    this.#secret = secret
  }

  issue(userId: number): Promise<string> {
    return sign({ sub: `${userId}`, exp: Math.floor(Date.now() / 1000) + LIFETIME_SECONDS }, this.#secret, 'HS256')
  }

  /** Gives nothing for a token that is malformed, forged or expired. */
  userIdOf(token: string): Promise<number | undefined> {
    return verify(token, this.#secret, 'HS256').then(
      ({ sub }) => Number(sub),
      () => undefined,
    )
  }
}
