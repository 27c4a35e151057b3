import type { Awaitable } from '../awaitable.ts'
import type { Envelope, Options } from '../options.ts'
import type { ProblemKind } from '../problem/define-problem.ts'
import type { BodyReader } from '../read/body-reader.ts'
import type { Responses } from '../reply/declaration.ts'
import type { Declared, DeclaredReply, Replied, Reply } from '../reply/reply.ts'
import type { OutputOf, Schema } from '../validate/schema.ts'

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

/** All that a route declares: what it takes, what it returns, and how OpenAPI describes it. */
export interface RouteSpec extends InputSpec, Options {
  /** Names the route in logs, and is its `operationId` in OpenAPI. */
  op?: string
  /** What the handler may answer, by status. Data passes through its schema, so an undeclared field never leaves. */
  responses?: Responses
  /** The problems that the handler may throw, for OpenAPI and the typed client. */
  problems?: readonly ProblemKind[]
  summary?: string
  description?: string
  tags?: readonly string[]
  deprecated?: boolean
  /** OpenAPI security requirements, such as `[{ bearer: [] }]`. They describe the route, and enforce nothing. */
  security?: readonly Record<string, readonly string[]>[]
}

/** Refuses a misspelt member, which inference would otherwise take for part of the spec. */
export type Exact<TSpec, TKnown> = TSpec & { [TKey in Exclude<keyof TSpec, keyof TKnown>]: never }

type BodyOf<TReaders> = TReaders extends readonly (infer TReader)[]
  ? BodyOf<TReader>
  : TReaders extends BodyReader
    ? NonNullable<TReaders['~types']>['output']
    : never

/** The checked value of each part that a spec declares. */
export type Parsed<TSpec> = {
  [TKey in keyof TSpec & keyof InputSpec]: TSpec[TKey] extends Schema ? OutputOf<TSpec[TKey]> : BodyOf<TSpec[TKey]>
}

/** A route's own envelope, else that of its defaults. */
export type EnvelopeOf<TSpec, TDefaults> = TSpec extends { envelope: infer TEnvelope extends Envelope }
  ? TEnvelope
  : TDefaults extends { envelope: infer TEnvelope extends Envelope }
    ? TEnvelope
    : 'data'

/** What a handler is given. */
export type RouteInput<TSpec, TDefaults = Options> = Parsed<TSpec> & {
  request: Request
  reply: TSpec extends { responses: infer TResponses } ? DeclaredReply<TResponses> : Reply<EnvelopeOf<TSpec, TDefaults>>
}

/** What a handler may return. */
export type RouteResult<TSpec> = Awaitable<
  TSpec extends { responses: infer TResponses }
    ? Declared<keyof TResponses | 'raw'> | Replied<304, null, 'body'>
    : Response
>
