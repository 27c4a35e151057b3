/** A broken rule, before it is known which part of a request it belongs to. It never holds the value that broke it. */
export interface Violation {
  pointer: string
  code: string
  detail: string
  /** The rule's argument, such as the 2 of `minLength(2)`. */
  requirement?: unknown
  /** The schema's own summary of the rule, such as `>=2`. */
  expected?: string | null
  /** What the schema's author wrote, if anything. It takes the place of `detail`. */
  message?: string
}

export interface Outcome {
  value?: unknown
  /** Present when the value is invalid. Holds at most one more than `maxErrors`. */
  violations?: Violation[]
  /** The schema stopped before the end of the value. */
  truncated?: boolean
}
