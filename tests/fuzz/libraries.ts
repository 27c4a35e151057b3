import * as ark3 from 'arktype'
import * as ark2 from 'arktype2'
import { Schema } from 'effect'
import * as v from 'valibot'
import * as z from 'zod'
import * as mini from 'zod/mini'
import * as z3 from 'zod/v3'
import type { Shape } from './shapes.ts'

/** Makes a shape's schema from a library's way to write each kind, given the schemas of its parts. */
function builderOf(kinds) {
  return function build(shape: Shape) {
    if (shape.kind === 'object') {
      return kinds.object(shape.members.map(({ name, shape, isOptional }) => [name, build(shape), isOptional]))
    }
    if ('of' in shape) return kinds[shape.kind](build(shape.of))
    if ('parts' in shape) return kinds[shape.kind](shape.parts.map(build))
    if ('options' in shape) return kinds.variant(shape.options.map(build))
    return 'values' in shape ? kinds.choice(shape.values) : kinds[shape.kind]()
  }
}

const entriesOf = (members, optional) =>
  Object.fromEntries(members.map(([name, schema, isOptional]) => [name, isOptional ? optional(schema) : schema]))

/** valibot and each zod have these under the same names. */
function commonKinds(library) {
  const { string, number, boolean, date, bigint, unknown, array, tuple, nullable, union, object, optional } = library
  return {
    ...{ string, number, boolean, date, bigint, unknown, tuple, nullable, union, list: array },
    record: (value) => library.record(string(), value),
    object: (members) => object(entriesOf(members, optional)),
    tree(value) {
      const tree = object({ value, kids: optional(array(library.lazy(() => tree))) })
      return tree
    },
  }
}

const zodKinds = (zod) => ({
  ...commonKinds(zod),
  file: () => zod.instanceof(File),
  choice: (values) => (values.length > 1 ? zod.union(values.map((one) => zod.literal(one))) : zod.literal(values[0])),
  variant: (options) => zod.discriminatedUnion('type', options),
})

const arkKinds = ({ type, scope }) => ({
  ...Object.fromEntries(['string', 'number', 'boolean', 'bigint', 'unknown'].map((name) => [name, () => type(name)])),
  date: () => type('Date'),
  file: () => type('File'),
  choice: (values) => type.enumerated(...values),
  list: (item) => item.array(),
  record: (value) => type({ '[string]': value }),
  nullable: (schema) => schema.or('null'),
  tuple: (items) => type(items),
  union: (options) => type.or(...options),
  variant: (options) => type.or(...options),
  object: (members) => type(entriesOf(members, (schema) => schema.optional())),
  tree: (value) => scope({ Tree: { value, 'kids?': 'Tree[]' } }).export().Tree,
})

const buildEffect = builderOf({
  string: () => Schema.String,
  number: () => Schema.Number,
  boolean: () => Schema.Boolean,
  date: () => Schema.Date,
  bigint: () => Schema.BigInt,
  unknown: () => Schema.Unknown,
  file: () => Schema.File,
  choice: Schema.Literals,
  list: Schema.Array,
  record: (value) => Schema.Record(Schema.String, value),
  nullable: Schema.NullOr,
  tuple: Schema.Tuple,
  union: Schema.Union,
  variant: Schema.Union,
  object: (members) => Schema.Struct(entriesOf(members, Schema.optionalKey)),
  tree(value) {
    const tree = Schema.Struct({ value, kids: Schema.optionalKey(Schema.Array(Schema.suspend(() => tree))) })
    return tree
  },
})

/** Each turns a shape into a schema. */
export const LIBRARIES = {
  valibot: builderOf({
    ...commonKinds(v),
    file: v.file,
    choice: v.picklist,
    variant: (options) => v.variant('type', options),
  }),
  zod: builderOf(zodKinds(z)),
  'zod/mini': builderOf(zodKinds(mini)),
  'zod 3': builderOf(zodKinds(z3)),
  'ArkType 2': builderOf(arkKinds(ark2)),
  'ArkType 3': builderOf(arkKinds(ark3)),
  Effect: (shape: Shape) => Schema.toStandardSchemaV1(buildEffect(shape)),
}
