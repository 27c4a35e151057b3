import type { Source, SourceMaker } from '../input/source.ts'
import { ALL_SOURCES } from '../input/sources.ts'
import type { Outcome } from '../model/outcome.ts'
import { MALFORMED_REQUEST } from '../problem/built-in.ts'
import { TYPE_PREFIX } from '../problem/document.ts'
import { Problem } from '../problem/problem.ts'
import type { RouteCall } from '../route/route-call.ts'
import type { Awaitable } from '../runtime/awaitable.ts'
import type { SentBody } from './fingerprint/sent-body.ts'

/** The outcome of a check that threw, which is held back until it is known that the request is no retry. */
interface Thrown extends Outcome {
  thrown: unknown
}

/** A request that cannot be read was never carried out. */
const isUnreadable = (error: unknown): boolean =>
  error instanceof Problem &&
  (error.status === 413 || error.status === 415 || error.type === TYPE_PREFIX + MALFORMED_REQUEST.slug)

function hold(thrown: unknown): Thrown {
  if (isUnreadable(thrown)) throw thrown
  return { violations: [], thrown }
}

function holdingBack(check: () => Awaitable<Outcome>): Awaitable<Outcome> {
  try {
    const outcome = check()
    return outcome instanceof Promise ? outcome.catch(hold) : outcome
  } catch (error) {
    return hold(error)
  }
}

/** Throws what was held back first, if anything was, and leaves the context as it was at that moment. */
export function throwHeldBack(context: RouteCall): void {
  const { failures = [] } = context
  for (const [index, [, outcome]] of failures.entries()) {
    if (!('thrown' in outcome)) continue
    context.failures = index ? failures.slice(0, index) : undefined
    throw outcome.thrown
  }
}

/** A route's usual sources. For a request that `hasKey`, they show its body to `onBody`, and hold back what is thrown. */
export function keyedSources(
  hasKey: (request: Request) => boolean,
  onBody: (request: Request, body: SentBody) => void,
): SourceMaker[] {
  const wrap = (source: Source): Source => ({
    ...source,
    check(request, received) {
      const check = (): Awaitable<Outcome> => source.check(request, received)
      if (!hasKey(request)) return check()
      if (source.name !== 'body') return holdingBack(check)
      // The body source receives this, and inflates its bytes in place as it checks them.
      const body = received as SentBody
      onBody(request, body)
      // A wrong signature is thrown too, and is never answered from the store.
      return body.reader.verify ? check() : holdingBack(check)
    },
  })
  return ALL_SOURCES.map((make) => (spec, settings) => {
    const source = make(spec, settings)
    return source && wrap(source)
  })
}
