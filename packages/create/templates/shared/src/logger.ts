import type { Logger } from '@fetchsuite/core'

const line = (fields: object, message: string): string => JSON.stringify({ message, ...fields })

/** One line of JSON for each request. A 5xx goes to stderr, with its cause. pino fits here too. */
export const logger: Logger = {
  info: (fields, message) => console.log(line(fields, message)),
  warn: (fields, message) => console.log(line(fields, message)),
  error: (fields, message) => console.error(line(fields, message)),
}
