import type { HeaderList } from '../http/header-list.ts'
import type { Compiler } from '../libraries/compiler.ts'
import { isSchema } from '../model/schema.ts'
import { type OutputFilter, outputFilter } from '../output/output-filter.ts'
import {
  type HeaderCheck,
  partsOf,
  type ResponseBody,
  type Responses,
  type StreamHost,
  type StreamSource,
  type WriteFile,
} from './declaration.ts'

/** How one declared status is written. */
export interface PreparedResponse {
  /** Absent for a response without a body. */
  filter?: OutputFilter
  checkHeaders?: HeaderCheck
  writeStream?(source: StreamSource<unknown>, headers: HeaderList, host: StreamHost): Promise<Response>
  writeFile?: WriteFile
}

export type PreparedResponses = Partial<Record<number, PreparedResponse>>

function prepare(status: string, declared: ResponseBody, compile: Compiler | undefined): PreparedResponse {
  if (declared === null) return {}
  if (isSchema(declared)) return { filter: outputFilter(declared, compile) }
  if (declared?.kind === 'download') return declared.prepare(Number(status))
  if (!isSchema(declared?.schema)) throw new TypeError(`Give responses.${status} a schema, or null.`)
  const filterItem = outputFilter(declared.schema, compile)
  if (declared.kind !== 'stream') return { filter: (items) => declared.filter(items, filterItem) }
  return {
    filter: declared.filter,
    writeStream: (source, headers, host) => declared.write(source, filterItem, headers, host),
  }
}

/** Works out a route's `responses` once, when it is defined. */
export function prepareResponses(responses: Responses, compile?: Compiler): PreparedResponses {
  return Object.fromEntries(
    Object.entries(responses).map(([status, declared]) => {
      const { body, checkHeaders } = partsOf(declared)
      return [status, { ...prepare(status, body, compile), checkHeaders }]
    }),
  )
}
