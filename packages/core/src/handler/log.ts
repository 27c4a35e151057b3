import type { Settings } from '../options.ts'
import { pathOf } from '../read/url.ts'
import type { Exchange } from './exchange.ts'

type LogMethod = (fields: Record<string, unknown>, message: string) => void

/** A structured logger, such as pino. */
export interface Logger {
  info: LogMethod
  warn: LogMethod
  error: LogMethod
}

/** How a request ended. */
interface Ending {
  status: number
  startedAt?: number
  problemType?: string
  error?: unknown
}

const MAX_CAUSES = 4

/** An error's members are not enumerable, so JSON would write it as `{}`. pino takes this form under `err` as well. */
function describeError(error: unknown, depth = 0): Record<string, unknown> {
  if (!(error instanceof Error)) {
    return { message: typeof error === 'object' ? `${(error as Partial<Error> | null)?.message}` : String(error) }
  }
  const { name, message, stack, cause } = error
  return { name, message, stack, cause: cause && depth < MAX_CAUSES ? describeError(cause, depth + 1) : undefined }
}

function write(
  logger: Logger | undefined,
  level: keyof Logger,
  fields: Record<string, unknown>,
  message: string,
): void {
  try {
    if (logger) logger[level](fields, message)
    else console.error(JSON.stringify({ level, message, ...fields }))
  } catch (error) {
    // A broken logger must not cost the client its answer.
    console.error(error)
  }
}

export function requestIdOf(exchange: Exchange): string {
  exchange.requestId ??= crypto.randomUUID()
  return exchange.requestId
}

/** Writes a request's one line. The query, headers and body stay out of it. */
export function logRequest(exchange: Exchange, { logger, op }: Settings, ending: Ending): void {
  const { status, startedAt, problemType, error } = ending
  if (!logger && status < 500) return
  const { method, url } = exchange.request
  const fields = {
    op,
    method,
    path: pathOf(url),
    status,
    durationMs: startedAt && Math.round((performance.now() - startedAt) * 100) / 100,
    requestId: requestIdOf(exchange),
    problemType,
    err: status < 500 || error === undefined ? undefined : describeError(error),
  }
  const level = status < 400 ? 'info' : status < 500 ? 'warn' : 'error'
  write(logger, level, fields, status < 400 ? 'request completed' : 'request failed')
}

/**
 * Logs an error that has no response to go with it.
 *
 * @example
 * work.catch((error) => logFailure(error, 'waitUntil failed', options.logger))
 */
export function logFailure(error: unknown, message: string, logger?: Logger): void {
  write(logger, 'error', { err: describeError(error) }, message)
}
