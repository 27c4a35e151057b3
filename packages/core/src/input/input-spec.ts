import type { Schema } from '../model/schema.ts'
import type { BodyReader } from './body-reader.ts'

/** The parts of a request to read, each with its schema. */
export interface InputSpec {
  param?: Schema
  query?: Schema
  /** Names match in any case, and keep the schema's spelling. */
  header?: Schema
  cookie?: Schema
  /** One reader, or several that are chosen by Content-Type. */
  body?: BodyReader | readonly BodyReader[]
}
