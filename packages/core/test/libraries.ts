import { scope as scope3, type as type3 } from 'arktype'
import { scope as scope2, type as type2 } from 'arktype2'
import { Effect, Schema as S, SchemaGetter } from 'effect'
import * as v from 'valibot'
import { z } from 'zod'
import * as mini from 'zod/mini'
import * as z3 from 'zod/v3'

// The same schemas in each library's own words. What a library has no word for is left out.

const valibot = {
  string: v.string(),
  number: v.number(),
  boolean: v.boolean(),
  date: v.date(),
  bigint: v.bigint(),
  file: v.file(),
  bytes: v.instance(Uint8Array),
  filled: v.pipe(v.string(), v.minLength(1)),
  lowerUuid: v.pipe(v.string(), v.toLowerCase(), v.uuid()),
  uuid: v.pipe(v.string(), v.uuid()),
  choice: (...values) => v.picklist(values),
  object: (entries) => (Object.values(entries).some((entry) => entry.async) ? v.objectAsync : v.object)(entries),
  optional: v.optional,
  nullable: v.nullable,
  list: v.array,
  record: (value) => v.record(v.string(), value),
  set: v.set,
  map: (value) => v.map(v.string(), value),
  union: (...options) => v.union(options),
  check: (test) => v.pipe(v.string(), v.check(test)),
  asyncCheck: (...tests) => v.pipeAsync(v.string(), ...tests.map((test) => v.checkAsync(test))),
  tree() {
    const Tree = v.object({ at: v.date(), kids: v.optional(v.array(v.lazy(() => Tree))) })
    return Tree
  },
}

function zodLike(z, own) {
  return {
    string: z.string(),
    number: z.number(),
    boolean: z.boolean(),
    date: z.date(),
    bigint: z.bigint(),
    bytes: z.instanceof(Uint8Array),
    choice: (...values) => z.enum(values),
    object: z.object,
    optional: z.optional,
    nullable: z.nullable,
    list: z.array,
    record: (value) => z.record(z.string(), value),
    set: z.set,
    map: (value) => z.map(z.string(), value),
    union: (...options) => z.union(options),
    tree() {
      const Tree = z.object({ at: z.date(), kids: z.optional(z.array(z.lazy(() => Tree))) })
      return Tree
    },
    ...own,
    asyncCheck: own.check,
  }
}

const classic = (z, own) =>
  zodLike(z, {
    filled: z.string().min(1),
    lowerUuid: z.string().toLowerCase().uuid(),
    uuid: z.string().uuid(),
    check: (...tests) => tests.reduce((schema, test) => schema.refine(test), z.string()),
    ...own,
  })

const arkLike = (type, scope) => ({
  string: type('string'),
  number: type('number'),
  boolean: type('boolean'),
  date: type('Date'),
  bigint: type('bigint'),
  file: type('File'),
  bytes: type('TypedArray.Uint8'),
  filled: type('string > 0'),
  lowerUuid: type('string.lower').to('string.uuid'),
  uuid: type('string.uuid'),
  choice: (...values) => type.enumerated(...values),
  object: type,
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.or('null'),
  list: (item) => item.array(),
  record: (value) => type({ '[string]': value }),
  set: () => type('Set'),
  map: () => type('Map'),
  union: (first, second) => first.or(second),
  check: (test) => type('string').narrow(test),
  tree: () => scope({ tree: { at: 'Date', 'kids?': 'tree[]' } }).export().tree,
})

const effect = {
  finish: S.toStandardSchemaV1,
  string: S.String,
  number: S.Number,
  boolean: S.Boolean,
  date: S.Date,
  bigint: S.BigInt,
  file: S.File,
  bytes: S.Uint8Array,
  filled: S.NonEmptyString,
  lowerUuid: S.Trim.check(S.isUUID()),
  uuid: S.String.check(S.isUUID()),
  choice: (...values) => S.Literals(values),
  object: S.Struct,
  optional: S.optional,
  nullable: S.NullOr,
  list: S.Array,
  record: (value) => S.Record(S.String, value),
  set: S.ReadonlySet,
  map: (value) => S.ReadonlyMap(S.String, value),
  union: (...options) => S.Union(options),
  check: (test) => S.String.check(S.makeFilter(test)),
  asyncCheck: (test) =>
    S.String.pipe(
      S.decode({
        decode: SchemaGetter.checkEffect((text) => Effect.promise(() => test(text))),
        encode: SchemaGetter.passthrough(),
      }),
    ),
  tree() {
    const Tree = S.Struct({ at: S.Date, kids: S.optional(S.Array(S.suspend(() => Tree))) })
    return Tree
  },
}

export const LIBRARIES = Object.entries({
  valibot,
  zod: classic(z, { file: z.file() }),
  'zod/mini': zodLike(mini, {
    file: mini.file(),
    filled: mini.string().check(mini.minLength(1)),
    lowerUuid: mini.pipe(mini.string().check(mini.toLowerCase()), mini.uuid()),
    uuid: mini.uuid(),
    check: (...tests) => mini.string().check(...tests.map((test) => mini.refine(test))),
  }),
  'zod 3': classic(z3, { file: z3.instanceof(File) }),
  'ArkType 2': arkLike(type2, scope2),
  'ArkType 3': arkLike(type3, scope3),
  Effect: effect,
}).map(([name, words]) => [name, { finish: (schema) => schema, ...words }])
