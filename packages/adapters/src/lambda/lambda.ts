import { problem } from '@fetchsuite/core'
import { failureResponse } from '@fetchsuite/core/adapter'
import { type AwsLambdaEvent, handleLambdaEvent } from 'srvx/aws-lambda'
import { alwaysAnswer } from '../host/answer.ts'
import type { App, HostOptions } from '../host/app.ts'
import { resolvesWithin } from '../host/deadline.ts'
import { clientAddressOf, trustedProxies } from '../host/forwarded.ts'
import { PendingWork } from '../host/pending-work.ts'
import { relay } from '../host/relay.ts'
import { RequestContext } from '../host/request-context.ts'
import { type LambdaBody, lambdaBody } from './body.ts'
import { type LambdaEvent, mendEvent, methodOf } from './event.ts'

/**
 * The options of `lambda`.
 *
 * @example
 * export const handler = lambda(app, { env: process.env, logger })
 */
export interface LambdaOptions<TEnv = unknown> extends HostOptions {
  /** The app's second argument, `c.env` in Hono. The default is an empty object. */
  env?: TEnv | undefined
}

/** The part of Lambda's context in use here. */
export interface LambdaContext {
  getRemainingTimeInMillis?(): number
}

/** A response in the payload format of the event. Cookies are in `multiValueHeaders` for 1.0 and `cookies` for 2.0. */
export interface LambdaResult {
  statusCode: number
  headers: Record<string, string>
  multiValueHeaders?: Record<string, string[]>
  cookies?: string[]
  body: string
  isBase64Encoded: boolean
}

/** The function that Lambda invokes. */
export type LambdaHandler = (event: LambdaEvent, context?: LambdaContext) => Promise<LambdaResult>

type SrvxContext = Parameters<typeof handleLambdaEvent>[2]

/** Left of the function's time for handing over the result, when `waitUntil` work will not end. */
const RETURN_MARGIN_MS = 200
const FORBIDDEN_IN_FETCH = /^(?:CONNECT|TRACE|TRACK)$/i

/**
 * Makes an app the handler of an AWS Lambda function behind API Gateway or a function URL.
 * Lambda freezes the process once the handler returns, so the result waits for `waitUntil` work.
 *
 * @example
 * export const handler = lambda(app, { env: process.env })
 */
export function lambda<TEnv>(app: App<TEnv>, options: LambdaOptions<TEnv> = {}): LambdaHandler {
  const proxies = trustedProxies(options)
  const answer = alwaysAnswer(app, options, { finish: relay })
  // An app that declares bindings and is given none finds each of them undefined, as it would on Workers.
  const { env = {} as TEnv, logger } = options
  const addressOf = (request: Request, peer: string | undefined) => clientAddressOf(request, peer, proxies, true)

  return async (event, context) => {
    if (FORBIDDEN_IN_FETCH.test(methodOf(event))) return unsupportedMethod()
    const work = new PendingWork()
    let content: LambdaBody = { body: '', isBase64Encoded: false }

    // srvx gets the status and headers to write, and the body is kept back.
    const respond = async (request: Request & { ip?: string | undefined }): Promise<Response> => {
      let response = await answer(
        request,
        env,
        new RequestContext({ work, logger, addressOf }, request, request.ip),
        undefined,
      )
      try {
        if (request.method === 'HEAD') await response.body?.cancel()
        else content = await lambdaBody(response)
      } catch (error) {
        response = failureResponse(error, { request }, options)
        content = await lambdaBody(response)
      }
      return new Response(null, response)
    }
    // srvx's types ask for every member that AWS documents, but it reads only those of `LambdaEvent`.
    const head = await handleLambdaEvent(respond, mendEvent(event) as AwsLambdaEvent, context as SrvxContext)

    const remainingMs = context?.getRemainingTimeInMillis?.() ?? Number.POSITIVE_INFINITY
    if (!(await resolvesWithin(Math.max(remainingMs - RETURN_MARGIN_MS, 0), work.idle()))) {
      logger?.warn({}, 'the invocation ran out of time with waitUntil work still running')
    }
    return { ...(head as LambdaResult), ...content }
  }
}

// No `Request` can be made with such a method, so the app cannot be asked.
async function unsupportedMethod(): Promise<LambdaResult> {
  const response = problem(400, { detail: 'The methods CONNECT, TRACE and TRACK are not supported.' }).getResponse()
  return { statusCode: response.status, headers: Object.fromEntries(response.headers), ...(await lambdaBody(response)) }
}
