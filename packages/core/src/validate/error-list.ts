import type { Settings } from '../options.ts'
import { VALIDATION_ERROR } from '../problem/built-in.ts'
import { type ProblemFields, TYPE_PREFIX } from '../problem/document.ts'
import type { FieldError, Place } from './field-error.ts'
import type { Outcome } from './run-schema.ts'

/** Characters of pointer and detail that an error may take on average. Long keys must not inflate the answer. */
const CHARACTERS_PER_ERROR = 160

/** Gathers the errors of all of a request's sources into one bounded answer. */
export class ErrorList {
  readonly #errors: FieldError[] = []
  readonly #settings: Settings
  readonly #request: Request | undefined
  #truncated: true | undefined
  #characters = 0

  constructor(settings: Settings, request?: Request) {
    this.#settings = settings
    this.#request = request
  }

  add(place: Place, { violations = [], stopped }: Outcome): this {
    const { limits, message } = this.#settings
    if (stopped) this.#truncated = true
    for (const { pointer, code, detail, authored, expected, requirement } of violations) {
      if (this.#errors.length >= limits.maxErrors || this.#characters > limits.maxErrors * CHARACTERS_PER_ERROR) {
        this.#truncated = true
        break
      }
      const error = { in: place, pointer, code, detail }
      if (message && !authored && this.#request) {
        error.detail = message({ ...error, expected, requirement }, this.#request) ?? detail
      }
      this.#characters += pointer.length + error.detail.length
      this.#errors.push(error)
    }
    return this
  }

  toProblem(): ProblemFields {
    const errors = this.#errors
    const truncated = this.#truncated
    const count = errors.length > 1 ? new Set(errors.map((error) => error.in + error.pointer)).size : 1
    return {
      status: this.#settings.validationStatus ?? VALIDATION_ERROR.status,
      type: TYPE_PREFIX + VALIDATION_ERROR.slug,
      title: VALIDATION_ERROR.title,
      detail: `${truncated ? 'At least ' : ''}${count} ${count === 1 ? 'value is' : 'values are'} invalid.`,
      extensions: truncated ? { errors, truncated } : { errors },
    }
  }
}
