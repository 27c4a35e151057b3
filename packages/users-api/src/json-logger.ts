import type { Logger } from '@fetchsuite/core'

function line(level: keyof Logger, fields: object, message: string): string {
  return JSON.stringify({ time: new Date(), level, message, ...fields })
}

/** Writes one JSON object a line, which Workers Logs and Deno Deploy can search. Errors go to stderr. */
export const jsonLogger: Logger = {
  info: (fields, message) => console.log(line('info', fields, message)),
  warn: (fields, message) => console.log(line('warn', fields, message)),
  error: (fields, message) => console.error(line('error', fields, message)),
}
