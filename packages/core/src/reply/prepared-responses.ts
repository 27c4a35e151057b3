import type { Compiler } from '../libraries/compiler.ts'
import { isSchema } from '../model/schema.ts'
import { outputFilter } from '../output/output-filter.ts'
import { type HeaderCheck, partsOf, type ResponseBody, type Responses, type Writers } from './declaration.ts'
import { jsonWriter, writeNothing } from './json-writer.ts'

/** How one declared status is written. */
export interface PreparedResponse extends Writers {
  checkHeaders?: HeaderCheck
}

export type PreparedResponses = Partial<Record<number, PreparedResponse>>

function writersOf(status: string, declared: ResponseBody, compile: Compiler | undefined): Writers {
  if (declared === null) return { data: writeNothing }
  if (isSchema(declared)) return { data: jsonWriter(outputFilter(declared, compile)) }
  if (!declared?.writers || ('schema' in declared && !isSchema(declared.schema)))
    throw new TypeError(`Give responses.${status} a schema, or null.`)
  return declared.writers((schema) => outputFilter(schema, compile))
}

/** Works out a route's `responses` once. */
export function prepareResponses(responses: Responses, compile?: Compiler): PreparedResponses {
  return Object.fromEntries(
    Object.entries(responses).map(([status, declared]) => {
      const { body, checkHeaders } = partsOf(declared)
      return [status, { ...writersOf(status, body, compile), checkHeaders }]
    }),
  )
}
