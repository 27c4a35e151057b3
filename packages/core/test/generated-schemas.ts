import * as fc from 'fast-check'
import * as v from 'valibot'

// Each generator gives `{ schema, valid }`, where `valid` makes values that mostly pass the schema.

const calls = { count: 0 }
const counted = (result) => (value) => {
  calls.count++
  return result(value)
}
const of = (schema, ...values) => ({ schema, valid: fc.constantFrom(...values) })
const AT = new Date('2025-03-04T12:00:00Z')
const key = fc.constantFrom('a', 'b', 'c', 'a', 'b', '0', 'x y', 'toJSON')
const strayKey = fc.oneof(key, fc.constantFrom('proto', 'constructor', 'z'))

const stray = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      null,
      undefined,
      true,
      0,
      1.5,
      2 ** 53,
      Infinity,
      Number.NaN,
      '',
      'x',
      '12',
      '2025-02-31',
      AT,
      5n,
      new Set([1]),
      new Map([['a', 1]]),
    ),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(strayKey, tie('value'), { maxKeys: 2, noNullPrototype: true }),
  ),
})).value

const single = fc.constantFrom(
  of(v.string(), '', 'x', '2025-03-04'),
  of(v.number(), 0, -1.5, 2 ** 53),
  of(v.boolean(), true, false),
  of(v.date(), AT),
  of(v.bigint(), 12n),
  of(v.null(), null),
  of(v.undefined(), undefined),
  of(v.literal(1), 1),
  of(v.literal(12n), 12n),
  of(v.picklist(['x', 'y', 2 ** 53]), 'x', 'y'),
  of(v.enum({ Low: 0, High: 1 }), 0, 1),
  of(v.pipe(v.string(), v.trim(), v.minLength(1), v.toUpperCase()), ' x', ' '),
  of(v.pipe(v.string(), v.email(), v.description('An address')), 'a@b.co'),
  of(
    v.pipe(
      v.number(),
      v.integer(),
      v.minValue(1, () => 'Too small'),
    ),
    1,
    0,
  ),
  of(v.pipe(v.string(), v.check(counted((text) => text !== 'x'))), 'y', 'x'),
  of(v.pipe(v.string(), v.transform(counted((text) => text.length))), 'x'),
  of(v.pipe(v.string(), v.toNumber()), '12', 'Infinity'),
  of(v.pipe(v.number(), v.maxValue(1), v.multipleOf(0.5)), 1, 1.5, 0.75),
  of(v.pipe(v.date(), v.minValue(AT)), AT, new Date(0)),
  of(v.pipe(v.string(), v.regex(/^x/), v.maxLength(2)), 'xy', 'xyz', 'y'),
  of(v.set(v.number()), new Set([1])),
  { schema: v.unknown(), valid: stray },
  { schema: v.pipe(v.any(), v.maxLength(1)), valid: fc.constantFrom('x', [1, 2], new Set([1, 2])) },
)

const or = (valid, ...others) =>
  fc.oneof({ arbitrary: valid, weight: 2 }, { arbitrary: fc.constantFrom(...others), weight: 1 })
const first = (valid) => fc.sample(valid, { seed: 1, numRuns: 1 })[0]

const WRAPPERS = [
  ({ schema, valid }) => ({ schema: v.optional(schema), valid: or(valid, undefined) }),
  ({ schema, valid }) => ({ schema: v.exactOptional(schema), valid: or(valid, undefined) }),
  ({ schema, valid }) => ({ schema: v.nullable(schema), valid: or(valid, null) }),
  ({ schema, valid }) => ({ schema: v.nullish(schema, null), valid: or(valid, null, undefined) }),
  ({ schema, valid }) => ({ schema: v.optional(schema, first(valid)), valid: or(valid, undefined) }),
  ({ schema, valid }) => ({ schema: v.nullable(schema, first(valid)), valid: or(valid, null) }),
  ({ schema, valid }) => ({
    schema: v.optional(
      schema,
      counted(() => first(valid)),
    ),
    valid: or(valid, undefined),
  }),
  ({ schema, valid }) => ({ schema: v.pipe(schema, v.readonly()), valid }),
  ({ schema, valid }) => ({ schema: v.pipe(schema, v.check(counted(() => true))), valid }),
  ({ schema, valid }) => ({ schema: v.fallback(schema, 0), valid }),
  ({ schema, valid }) => ({ schema: v.message(schema, 'No'), valid }),
  ({ schema, valid }) => ({ schema: v.lazy(() => schema), valid }),
  ({ schema, valid }) => ({ schema: v.array(schema), valid: fc.array(valid, { maxLength: 3 }) }),
  ({ schema, valid }) => ({
    schema: v.pipe(v.array(schema), v.maxLength(2)),
    valid: fc.array(valid, { maxLength: 3 }),
  }),
  ({ schema, valid }) => ({
    schema: v.record(v.pipe(v.string(), v.toLowerCase()), schema),
    valid: fc.dictionary(strayKey, valid, { maxKeys: 2 }),
  }),
]

const OBJECTS = [
  v.object,
  v.object,
  v.object,
  v.looseObject,
  v.strictObject,
  (entries) => v.objectWithRest(entries, v.number()),
]

function objectOf(make, members) {
  const each = (pick) => Object.fromEntries(Object.entries(members).map(([name, member]) => [name, pick(member)]))
  const others = fc.oneof(fc.constant({}), fc.dictionary(strayKey, stray, { maxKeys: 2 }))
  const valid = fc
    .tuple(others, fc.record(each(({ valid }) => valid)), fc.boolean())
    .map(([other, own, dropsUndefined]) =>
      Object.fromEntries(
        Object.entries({ ...other, ...own }).filter(([, value]) => !dropsUndefined || value !== undefined),
      ),
    )
  return { schema: make(each(({ schema }) => schema)), valid }
}

const either = (make, options) => ({
  schema: make(options.map(({ schema }) => schema)),
  valid: fc.oneof(...options.map(({ valid }) => valid)),
})

const { node } = fc.letrec((tie) => {
  const members = fc.dictionary(key, tie('node'), { maxKeys: 3 })
  const pair = fc.tuple(tie('node'), tie('node'))
  const tagged = fc
    .tuple(members, members)
    .map((both) => both.map((own, tag) => objectOf(v.object, { ...own, tag: of(v.literal(tag), tag) })))
  return {
    node: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      single,
      fc.tuple(fc.constantFrom(...WRAPPERS), tie('node')).map(([wrap, inner]) => wrap(inner)),
      fc.tuple(fc.constantFrom(...WRAPPERS), tie('node')).map(([wrap, inner]) => wrap(inner)),
      fc.tuple(fc.constantFrom(...OBJECTS), members).map(([make, own]) => objectOf(make, own)),
      pair.map((options) => either(v.union, options)),
      pair.map((items) => ({
        schema: v.tuple(items.map(({ schema }) => schema)),
        valid: fc.tuple(...items.map(({ valid }) => valid)),
      })),
      fc
        .tuple(tagged, fc.boolean())
        .map(([options, isVariant]) => either(isVariant ? (all) => v.variant('tag', all) : v.union, options)),
    ),
  }
})

/** Replaces one member at some depth, or the whole value. */
function spoil(value, steps, wrong) {
  const keys = value && (Array.isArray(value) || value.constructor === Object) ? Object.keys(value) : []
  if (steps.length === 0 || keys.length === 0) return wrong
  const name = keys[steps[0] % keys.length]
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [name]: spoil(value[name], steps.slice(1), wrong),
  })
}

/** A schema in one line, for the report of a failure. */
function outline({ type, pipe, entries, wrapped, item, value, rest, items = [], options = [], default: preset }) {
  if (pipe) return `pipe(${pipe.map(outline)})`
  const parts = [wrapped, item, value, rest, ...items, ...options].filter((part) => part?.type).map(outline)
  const members = Object.entries(entries ?? {}).map(([name, entry]) => `${name}: ${outline(entry)}`)
  return `${type}(${[...members, ...parts, ...(preset === undefined ? [] : [fc.stringify(preset)])]})`
}

/** A valibot schema, values that pass it or nearly do, and a count of the calls of its author's functions. */
export const schemaWithValues = node.chain(({ schema, valid }) => {
  const spoiled = fc.tuple(valid, fc.array(fc.nat(5), { maxLength: 3 }), stray).map((args) => spoil(...args))
  return fc.tuple(valid, valid, spoiled, spoiled).map((values) => ({
    schema,
    values,
    calls,
    [fc.toStringMethod]: () => `${outline(schema)} with ${fc.stringify(values)}`,
  }))
})
