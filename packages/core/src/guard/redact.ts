import { Problem } from '../problem/problem.ts'

/** A shorter secret is taken out only where it is a whole word, since it may be part of many by chance. */
const DISTINCTIVE_LENGTH = 8
const MAX_CAUSES = 8

function redactText(text: string, secrets: readonly string[]): string {
  return secrets.reduce((rest, secret) => {
    if (secret.length >= DISTINCTIVE_LENGTH) return rest.replaceAll(secret, '[credential]')
    const word = new RegExp(`(?<![a-z\\d])${secret.replace(/\W/g, '\\$&')}(?![a-z\\d])`, 'g')
    return secret ? rest.replace(word, '[credential]') : rest
  }, text)
}

/**
 * What a credential check threw, without the credential: the errors of `hono/jwt`, for one, quote the token. An error
 * that holds it is copied, with its class, since it may be shared. What a problem tells the client is its author's.
 */
export function redact(thrown: unknown, secrets: readonly string[], causesLeft = MAX_CAUSES): unknown {
  if (typeof thrown === 'string') return redactText(thrown, secrets)
  if (typeof thrown !== 'object' || !thrown) return thrown
  if (!causesLeft) return undefined

  const members = thrown as Record<string, unknown>
  const names = thrown instanceof Problem ? ['cause'] : ['message', 'stack', 'cause', ...Object.keys(thrown)]
  const changes = names
    .filter((name) => name === 'cause' || (typeof members[name] === 'string' && name !== 'name' && name !== 'code'))
    .map((name) => [name, redact(members[name], secrets, causesLeft - 1)] as const)
    .filter(([name, value]) => !Object.is(value, members[name]))
  if (!changes.length) return thrown

  const { name, message, stack, cause } = members
  const copy = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(thrown))
  const values = { ...thrown, name, message, stack, cause, ...Object.fromEntries(changes) }
  for (const [key, value] of Object.entries(values)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(thrown, key)
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true })
  }
  return copy
}
