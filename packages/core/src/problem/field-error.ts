/** The part of a request that a value came from. */
export type Place = 'path' | 'query' | 'header' | 'cookie' | 'body'

/** One entry of a validation problem's `errors`. */
export interface FieldError {
  in: Place
  /** A JSON Pointer in fragment form: `#/address/city`, or `#` for the whole value. */
  pointer: string
  /** The rule that failed, such as `required` or `min_length`. */
  code: string
  /** What the rule asks for. It never holds the submitted value. */
  detail: string
}

/** What the `message` option gets: the error in English and the rule behind it, but never the submitted value. */
export interface Issue extends FieldError {
  /** The rule's argument, such as the 2 of `minLength(2)`. */
  requirement?: unknown
  /** The schema's own summary of the rule, such as `>=2` or `("asc" | "desc")`. */
  expected?: string | null
}

/** The options that shape a validation problem. */
export interface ReportSettings {
  limits: { maxErrors: number }
  validationStatus?: number
  message?: (issue: Issue, request: Request) => string | undefined
}
