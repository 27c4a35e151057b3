import * as v from 'valibot'
import * as z from 'zod'

/** How the models are linked: each holds the three before it, or refers to three that are anywhere among them. */
export const LINKS = ['chain', 'web'] as const

export interface Kind {
  count: number
  links: (typeof LINKS)[number]
  isNamed: boolean
}

interface Words<TSchema> {
  /** Six fields with checks, of which one tells this model from the others, and its links. */
  model(index: number, links: Record<string, TSchema>): TSchema
  optional(schema: TSchema): TSchema
  lazy(getter: () => TSchema): TSchema
  named(schema: TSchema, name: string): TSchema
}

function linked<TSchema>(words: Words<TSchema>, { count, links, isNamed }: Kind): TSchema[] {
  const models: TSchema[] = []
  for (let index = 0; index < count; index++) {
    const anywhere = [index + 1, index * 7 + 3, index * 31 + 11]
    // Every model is there by the time that a getter is called.
    const lazies = (): TSchema[] => anywhere.map((other) => words.lazy(() => models[other % count] as TSchema))
    const targets = links === 'chain' ? models.slice(-3) : lazies()
    const model = words.model(index, Object.fromEntries(targets.map((one, at) => [`link${at}`, words.optional(one)])))
    models.push(isNamed ? words.named(model, `Model${index}`) : model)
  }
  return models
}

const valibot: Words<v.GenericSchema> = {
  model: (index, links) =>
    v.object({
      id: v.pipe(v.string(), v.uuid()),
      name: v.pipe(v.string(), v.maxLength(index + 1)),
      amount: v.pipe(v.number(), v.minValue(0)),
      state: v.picklist(['open', 'paid', 'void']),
      note: v.nullable(v.string()),
      createdAt: v.date(),
      ...links,
    }),
  optional: (schema) => v.optional(schema),
  lazy: v.lazy,
  named: (schema, name) => v.pipe(schema, v.title(name)),
}

const zod: Words<z.ZodType> = {
  model: (index, links) =>
    z.object({
      id: z.uuid(),
      name: z.string().max(index + 1),
      amount: z.number().min(0),
      state: z.enum(['open', 'paid', 'void']),
      note: z.string().nullable(),
      createdAt: z.date(),
      ...links,
    }),
  optional: z.optional,
  lazy: z.lazy,
  named: (schema, id) => schema.meta({ id }),
}

export const MODELS: Record<string, (kind: Kind) => (v.GenericSchema | z.ZodType)[]> = {
  valibot: (kind) => linked(valibot, kind),
  zod: (kind) => linked(zod, kind),
}
