import type { Schema } from '../../model/schema.ts'
import { Definitions } from '../definitions.ts'
import { anyOf, bigintAsText, type JsonSchema, type Side, type Translation, WIRE_TYPES } from '../json-schema.ts'
import { instancesOf, jsonTextOf, NULL, recordOf, setOf } from '../keywords.ts'
import { keywordsOf, withActions, written } from './action-keywords.ts'
import { branchesOf, mayBeUndefined, nameOf, parsedJsonOf, sideOf, type ValibotNode } from './pipe-sides.ts'

/**
 * Describes one side of a valibot schema. The walk is ours and the keywords are the library's, which on its own knows
 * no names, and takes a transform's input or a filled-in default for what a response holds.
 */
export function describeValibot(schema: Schema, side: Side): Translation {
  const definitions = new Definitions<ValibotNode>()
  const targets = new Map<unknown, ValibotNode | undefined>()
  const openGetters = new Set<string>()

  function write(node: ValibotNode): JsonSchema {
    return definitions.write(node, nameOf(node), () => {
      if (!node.pipe) return writeBase(node)
      const { base, actions } = sideOf(node, side)
      const json = withActions(write(base), actions)
      const parsed = side === 'input' && parsedJsonOf(node)
      return parsed ? jsonTextOf(write(parsed), json) : json
    })
  }

  function writeBase(node: ValibotNode): JsonSchema {
    const { type, wrapped, getter, key, value } = node
    if (wrapped) return writeWrapper(node, wrapped)
    if (getter) return writeLazy(getter)
    if (type === 'undefined' || type === 'void') return { not: {} }
    if (type === 'literal' && typeof node.literal === 'bigint') return { const: `${node.literal}` }
    if (type === 'picklist' || type === 'enum') return keywordsOf({ ...node, options: node.options?.map(bigintAsText) })
    if (type === 'instance') return instancesOf(node.class)
    if (type === 'set' && value) return setOf(write(value))
    if (type === 'map' && value && typeof key === 'object') return recordOf(write(key), write(value))
    return WIRE_TYPES[type] ?? writeContainer(node)
  }

  function writeWrapper({ type, default: preset }: ValibotNode, wrapped: ValibotNode): JsonSchema {
    const json = write(wrapped)
    if (type === 'non_nullable' || type === 'non_nullish') return { allOf: [json, { not: NULL }] }
    // A function's result, such as the time, may be another for each request.
    const fixed = typeof preset === 'function' ? undefined : preset
    const hasNull = type.startsWith('null') && (side === 'input' || fixed === undefined || fixed === null)
    return {
      ...(hasNull ? anyOf([json, NULL]) : json),
      ...(side === 'input' && fixed !== undefined && { default: fixed }),
    }
  }

  function writeLazy(getter: NonNullable<ValibotNode['getter']>): JsonSchema {
    if (!targets.has(getter)) targets.set(getter, targetOf(getter))
    const target = targets.get(getter)
    if (!target) return {}
    if (definitions.has(target)) return write(target)
    // A getter that builds a new schema with a new getter in it would never end.
    const source = `${getter}`
    if (openGetters.has(source)) return {}
    openGetters.add(source)
    const json = write(target)
    openGetters.delete(source)
    return json
  }

  function writeContainer(node: ValibotNode): JsonSchema {
    const part = (child: ValibotNode): ValibotNode => written(write(child))
    // JSON has `null` where an array had `undefined`.
    const element = (child: ValibotNode): ValibotNode =>
      side === 'output' && mayBeUndefined(child, side) ? written(anyOf([write(child), NULL])) : part(child)
    const entries = Object.entries(node.entries ?? {})
    const json = keywordsOf({
      ...node,
      entries: Object.fromEntries(entries.map(([key, entry]) => [key, part(entry)])),
      key: typeof node.key === 'object' ? part(node.key) : node.key,
      value: node.value && part(node.value),
      item: node.item && element(node.item),
      items: node.items?.map(element),
      rest: node.rest && part(node.rest),
      options: branchesOf(node).map(part),
    })
    if (!node.entries) return json
    const required = entries.filter(([, entry]) => isRequired(entry, side)).map(([key]) => key)
    return { ...json, required: required.length ? required : undefined }
  }

  // A valibot schema has the members of a node.
  const root = schema as object as ValibotNode
  return { root: write(root), definitions: definitions.all, optional: mayBeUndefined(root, side) }
}

/** valibot wants the key of any entry but these three, even if its value may be `undefined`. */
function isRequired(entry: ValibotNode, side: Side): boolean {
  if (side === 'output') return !mayBeUndefined(entry, side)
  return entry.fallback === undefined && !/^(?:optional|exact_optional|nullish)$/.test(entry.type)
}

/** What a lazy schema stands for, unless that depends on the input or has to be waited for. */
function targetOf(getter: NonNullable<ValibotNode['getter']>): ValibotNode | undefined {
  const target = getter.length ? undefined : getter(undefined)
  if (!(target instanceof Promise)) return target
  target.catch(() => {})
  return undefined
}
