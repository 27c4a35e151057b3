import type { ProblemKind } from '../problem/define-problem.ts'
import type { ProblemDocument } from '../problem/document.ts'
import type { Jsonified } from '../reply/json.ts'
import type { DeclaredResponses, Replied } from '../reply/reply.ts'
import type { FieldError } from '../validate/field-error.ts'
import type { OutputOf, Schema } from '../validate/schema.ts'
import type { EnvelopeOf, InputSpec } from './spec.ts'

interface Document<TStatus extends number, TType extends string = string> extends ProblemDocument {
  status: TStatus
  type: TType
}

type TypeOf<TSlug extends string> = `${string}/errors/${TSlug}`

interface ValidationDocument<TStatus extends number> extends Document<TStatus, TypeOf<'validation-error'>> {
  errors: FieldError[]
}

type ValidationStatus<TSpec, TDefaults> = TSpec extends { validationStatus: infer TStatus extends number }
  ? TStatus
  : TDefaults extends { validationStatus: infer TStatus extends number }
    ? TStatus
    : 400

type InputProblems<TStatus extends number> =
  Replied<TStatus, ValidationDocument<TStatus>> | Replied<400, Document<400, TypeOf<'malformed-request'>>>

type BodyProblems = Replied<408, Document<408>> | Replied<413, Document<413>> | Replied<415, Document<415>>

type Crash = Replied<500, Document<500> & { requestId: string }>

type DeclaredProblems<TKind> =
  TKind extends ProblemKind<infer TSlug, infer TStatus, infer TExtensions>
    ? Replied<
        TStatus,
        Document<TStatus, TypeOf<TSlug>> & (TExtensions extends Schema ? Jsonified<OutputOf<TExtensions>> : unknown)
      >
    : never

/** Every answer that a route can give, as a union by status. Without `responses`, the successes are the handler's own. */
export type RouteResponses<TSpec, TDefaults, TResult> =
  | (TSpec extends { responses: infer TResponses }
      ? DeclaredResponses<TResponses, EnvelopeOf<TSpec, TDefaults>>
      : Awaited<TResult>)
  | (TSpec extends { problems: readonly (infer TKind)[] } ? DeclaredProblems<TKind> : never)
  | (keyof TSpec & keyof InputSpec extends never ? never : InputProblems<ValidationStatus<TSpec, TDefaults>>)
  | ('body' extends keyof TSpec ? BodyProblems : never)
  | Crash
