import { scope as scope3 } from 'arktype'
import { scope as scope2 } from 'arktype2'
import { Schema as S } from 'effect'
import * as v from 'valibot'
import * as z from 'zod'
import * as mini from 'zod/mini'
import * as z3 from 'zod/v3'

// Each library's words for a model whose `name` has a limit, and which may hold other models.

const zodLike = (z, text, named) => ({
  model: (limit, links) => z.object({ name: text(limit), ...links }),
  optional: z.optional,
  lazy: z.lazy,
  named,
})

export const WORDS = {
  valibot: {
    model: (limit, links) => v.object({ name: v.pipe(v.string(), v.maxLength(limit)), ...links }),
    optional: v.optional,
    lazy: v.lazy,
    named: (schema, id) => v.pipe(schema, v.title(id)),
  },
  zod: zodLike(
    z,
    (limit) => z.string().max(limit),
    (schema, id) => schema.meta({ id }),
  ),
  'zod/mini': zodLike(
    mini,
    (limit) => mini.string().check(mini.maxLength(limit)),
    (schema, id) => schema.check(mini.meta({ id })),
  ),
  'zod 3': zodLike(z3, (limit) => z3.string().max(limit), undefined),
  Effect: {
    model: (limit, links) => S.Struct({ name: S.String.check(S.isMaxLength(limit)), ...links }),
    optional: S.optionalKey,
    lazy: S.suspend,
    named: (schema, identifier) => schema.annotate({ identifier }),
    standard: S.toStandardSchemaV1,
  },
}

const STEPS = [1, 2, 3]

/** Model `n` has the limit `n + 1`. It holds the three before it, or in a ring the three after it. */
export function linkedModels(words, count, { isRing = false, isNamed = false } = {}) {
  const { model, optional, lazy, named, standard = (schema) => schema } = words
  const models = []
  for (let index = 0; index < count; index++) {
    const targets = isRing ? STEPS.map((step) => lazy(() => models[(index + step) % count])) : models.slice(-3)
    const schema = model(index + 1, Object.fromEntries(targets.map((target, at) => [`link${at}`, optional(target)])))
    models.push(isNamed ? named(schema, `M${index}Row`) : schema)
  }
  return models.map((schema) => standard(schema))
}

export const ARK_SCOPES = { 'ArkType 2': scope2, 'ArkType 3': scope3 }

/** The same ring, as a scope. */
export function arkRing(scope, count) {
  const model = (index) => ({
    name: `string <= ${index + 1}`,
    ...Object.fromEntries(STEPS.map((step, at) => [`link${at}?`, `M${(index + step) % count}`])),
  })
  const indexes = Array.from({ length: count }, (_, index) => index)
  const types = scope(Object.fromEntries(indexes.map((index) => [`M${index}`, model(index)]))).export()
  return indexes.map((index) => types[`M${index}`])
}
