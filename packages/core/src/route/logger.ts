type LogMethod = (fields: Record<string, unknown>, message: string) => void

/** A structured logger, such as pino. */
export interface Logger {
  info: LogMethod
  warn: LogMethod
  error: LogMethod
}
