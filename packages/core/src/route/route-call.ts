import { toJson } from '../http/json.ts'
import { Problem } from '../problem/problem.ts'
import type { Failure } from '../problem/report.ts'
import { ReplyBuilder, type ReplyScope } from '../reply/builder.ts'
import type { PreparedResponses } from '../reply/prepared-responses.ts'
import type { Envelope } from '../reply/reply.ts'
import type { Exchange, RequestContext } from './exchange.ts'
import { knownProblem, silentProblem, tell } from './failure.ts'
import type { Settings } from './options.ts'

/** One request on its way through a route that answers it. */
export class RouteCall implements RequestContext, ReplyScope {
  readonly exchange: Exchange
  readonly request: Request
  readonly settings: Settings
  readonly responses: PreparedResponses | undefined
  readonly envelope: Envelope | undefined
  readonly startedAt: number | undefined
  readonly input: object
  readonly made: Response[] = []
  failures: Failure[] | undefined

  constructor(exchange: Exchange, settings: Settings, responses: PreparedResponses | undefined) {
    this.exchange = exchange
    this.request = exchange.request
    this.settings = settings
    this.responses = responses
    this.envelope = settings.envelope
    // Reading the clock is a call out of the engine on some runtimes.
    this.startedAt = settings.logger && performance.now()
    this.input = { request: this.request, reply: new ReplyBuilder(this) }
  }

  reportLate(error: unknown): string {
    try {
      return tell(this, knownProblem(this, error) ?? silentProblem(this.request), error, toJson)
    } catch (unmapped) {
      return tell(this, new Problem(500), unmapped, toJson)
    }
  }

  waitUntil(work: Promise<unknown>): void {
    this.exchange.waitUntil?.(work)
  }
}
