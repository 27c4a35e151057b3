import { type Choice, layerOf, tagOf, whenMissing } from '../libraries/valibot/layers.ts'
import { isNative, type Model } from '../model/model.ts'

interface Tagged {
  key: string
  cases: { values: readonly unknown[]; option: Model }[]
}

/** Whether a schema is an object with at most some checks or labels behind it. */
function isBare(model: Model): boolean {
  const layer = layerOf(model)
  return layer?.type === 'pipe' ? isBare(layer.inner) : layer?.type === 'base'
}

/** The values of a required literal that is no more than that. */
function tagValues(option: Model, key: string): readonly unknown[] {
  const entry = option.type === 'object' && isBare(option) ? option.entries.get(key) : undefined
  const isTag = entry?.type === 'literal' && layerOf(entry)?.type === 'base' && whenMissing(entry) === 'fails'
  return isTag && isNative(entry) && !entry.isOptional && !entry.isNullable ? entry.values : []
}

/** The options of a union of objects by the key whose value alone chooses one, if there is such a key. */
export function taggedOptions(model: Model, { options, isVariant }: Choice): Tagged | undefined {
  const [first] = options
  const keys = isVariant ? [`${tagOf(model)}`] : first?.type === 'object' ? [...first.entries.keys()] : []
  return keys
    .map((key) => ({ key, cases: options.map((option) => ({ values: tagValues(option, key), option })) }))
    .find(({ cases }) => {
      const all = cases.flatMap(({ values }) => values)
      return cases.every(({ values }) => values.length > 0) && new Set(all).size === all.length
    })
}
