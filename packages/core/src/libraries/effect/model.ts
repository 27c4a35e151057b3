import { ANY, lazy, list, literal, type Model, named, object, record, union } from '../../model/model.ts'
import { readOnce } from '../../model/read-once.ts'
import type { Rule } from '../../model/rule.ts'

interface Annotations {
  expected?: string
  /** Only Effect's own schemas and checks have one. */
  representation?: { id: string }
}

/** A node of Effect 4's `SchemaAST`. Each tag has only some of these members. */
export interface Ast {
  _tag: string
  annotations?: Annotations
  context?: { isOptional: boolean }
  /** The steps back from the decoded value. The last one is what is sent. */
  encoding?: readonly { to: Ast; transformation: { _tag: string } }[]
  checks?: readonly { annotations?: Annotations; run?(value: unknown, ast: Ast, options: object): unknown }[]
  propertySignatures?: readonly { name: string; type: Ast }[]
  indexSignatures?: readonly { parameter: Ast; type: Ast }[]
  elements?: readonly Ast[]
  rest?: readonly Ast[]
  types?: readonly Ast[]
  typeParameters?: readonly Ast[]
  literal?: unknown
  enums?: readonly [name: string, value: unknown][]
  thunk?(): Ast
}

/** A union has no `origin`, so one node stays as it is. */
const anyOf = (asts: readonly Ast[]): Model =>
  asts.length === 1 ? effectModel(asts[0] as Ast) : union(asts.map(effectModel))

function readObject({ propertySignatures = [], indexSignatures = [] }: Ast): Model {
  const rest = indexSignatures.length > 0 ? anyOf(indexSignatures.map(({ type }) => type)) : undefined
  // Effect's struct of nothing takes anything.
  if (propertySignatures.length === 0)
    return rest
      ? record(ANY, {
          ...rest,
          isLenient: indexSignatures.some(({ parameter }) => parameter.checks || parameter._tag !== 'String'),
        })
      : ANY
  return { ...object(Object.fromEntries(propertySignatures.map(({ name, type }) => [name, type])), effectModel), rest }
}

function readDeclaration({ annotations, typeParameters = [] }: Ast): Model {
  const name = annotations?.representation?.id.replace('effect/schema/', '') ?? ''
  const [first = ANY, second = ANY] = typeParameters.map(effectModel)
  if (name === 'ReadonlySet') return { ...list(first), isSet: true }
  return name === 'ReadonlyMap' ? { ...record(first, second), isMap: true } : named(name.toLowerCase())
}

function read(ast: Ast): Model {
  const { _tag: tag, thunk, elements, rest = [], types, enums } = ast
  if (thunk) return lazy(() => effectModel(thunk()))
  if (elements) return list(rest.length > 0 ? anyOf(rest) : ANY, elements.map(effectModel))
  if (types) return union(types.map(effectModel))
  if (enums) return literal(enums.map(([, value]) => value))
  if (tag === 'Objects') return readObject(ast)
  if (tag === 'Literal') return literal([ast.literal])
  return tag === 'Declaration' ? readDeclaration(ast) : named(tag === 'TemplateLiteral' ? 'string' : tag.toLowerCase())
}

export const effectModel: (ast: Ast) => Model = /* @__PURE__ */ readOnce((ast: Ast) => {
  const sent = ast.encoding?.at(-1)
  const isLenient = ast.encoding?.some(({ transformation }) => transformation._tag === 'Middleware')
  if (sent) {
    const model = effectModel(sent.to)
    const isDecoded = model.type === 'any' || model.type === 'scalar'
    return { ...model, ...(isLenient && { isLenient }), isDecoded, origin: ast }
  }

  const model = read(ast)
  const checks = ast.checks?.filter(({ annotations }) => annotations?.representation) ?? []
  function brokenRule(value: unknown): Rule | undefined {
    const broken = checks.find((check) => check.run?.(value, ast, {}))
    return broken && { code: 'invalid', detail: `must be ${broken.annotations?.expected ?? 'valid'}` }
  }
  const hasFormat = checks.some(({ annotations }) =>
    /is(UUID|GUID|ULID|Base64)/.test(`${annotations?.representation?.id}`),
  )
  return {
    ...model,
    ...(checks.length > 0 && { brokenRule, hasFormat }),
    isOptional: ast.context?.isOptional || model.isOptional,
    origin: ast,
  }
})

/** A thunk may make new nodes without end. */
const MAX_NODES = 10_000

/** Whether a schema decodes nothing, and its model knows each of its types. */
export function isPlainData(root: Ast): boolean {
  const nodes = new Set([root])
  for (const ast of nodes) {
    const { propertySignatures = [], indexSignatures = [], elements, rest, types, typeParameters } = ast
    const isKnown = '~effect/Schema' in ast && (/^(Unknown|Any)$/.test(ast._tag) || effectModel(ast).type !== 'any')
    const hasKeyRules = indexSignatures.some(({ parameter }) => parameter.checks || parameter._tag !== 'String')
    if (ast.encoding || !isKnown || hasKeyRules || nodes.size > MAX_NODES) return false
    const members = [...propertySignatures, ...indexSignatures].map(({ type }) => type)
    for (const part of [members, elements, rest, types, typeParameters, ast.thunk?.()].flat()) if (part) nodes.add(part)
  }
  return true
}
