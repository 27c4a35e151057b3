import type { Probe } from '../model/find-violations.ts'
import type { Model } from '../model/model.ts'
import type { Rule } from '../model/rule.ts'
import type { Schema } from '../model/schema.ts'
import type { Awaitable } from '../runtime/awaitable.ts'

/** What a run gives, with the issues still in the library's own form. */
export interface Result<TIssue> {
  value?: unknown
  issues?: readonly TIssue[]
  truncated?: boolean
}

/** One issue, in words that quote no input. */
export interface Finding<TIssue> {
  path: readonly unknown[]
  rule: Rule
  /** Why each option of a union failed. Their paths go on from this one. */
  inner?: readonly TIssue[]
}

/** All that is known of one schema library. Nothing outside its folder reads its schemas or its issues. */
export interface Library<TSchema = Schema, TIssue = unknown> {
  /** Whether a schema is one of this library's own. A wrapper may have its vendor's name and none of its members. */
  owns(schema: Schema): boolean
  model(schema: TSchema): Model
  /** What a schema gives, for a library that leaves undeclared keys in it. */
  outputModel?(schema: TSchema): Model
  /** Runs a schema once, and stops soon after `maxErrors` if it can. `size` is how many values that holds, if it is known. */
  run(schema: TSchema, value: unknown, maxErrors: number, size: number): Awaitable<Result<TIssue>>
  /** Gives the value beside the issues, if those are all of rules, and no transform was left out because of them. */
  runPastRules?(schema: TSchema, value: unknown): Awaitable<Result<TIssue> | undefined>
  /** Throws if a schema cannot stand for a response. */
  checkForOutput?(schema: TSchema): void
  explain(issue: TIssue, value: unknown): Finding<TIssue>
  /** Where a run cannot always be stopped: whether the model has to look for errors first. */
  needsPrecheck?(schema: TSchema, size: number): boolean
  probe?(schema: TSchema): Probe
  /** It checks a member again for each option of a union. */
  revisits?: boolean
}
