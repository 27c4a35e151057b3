import type { Probe } from '../../model/find-violations.ts'
import type { Ast } from './model.ts'

/** A node of Effect's tree of issues. */
interface Issue {
  _tag?: string
  path?: readonly unknown[]
  issue?: Issue
  issues?: readonly Issue[]
}

interface Maker {
  /** Throws an error whose cause is the issue. The cause is another if a step has to wait, or has thrown. */
  make(value: unknown): unknown
}

export interface EffectSchema {
  ast: Ast
  rebuild(ast: object): Maker
}

function pathOf(issue: Issue | undefined): unknown[] {
  return issue ? [...(issue.path ?? []), ...pathOf(issue.issue ?? issue.issues?.[0])] : []
}

/**
 * Effect's Standard Schema collects every issue, and only for the whole schema. Its constructor stops at the first, but
 * skips decoding. So it is given a node with nothing to skip, whose parser is that of the part.
 */
export function probeOf(schema: EffectSchema): Probe {
  const makers = new Map<unknown, Maker>()
  return ({ origin }, value) => {
    if (!origin) return undefined
    if (!makers.has(origin)) {
      const node = Object.assign(Object.create(origin as Ast), {
        _tag: 'Unknown',
        encoding: undefined,
        checks: undefined,
        encodingChecks: undefined,
        context: undefined,
        recur: () => node,
        getParser: (compile: (ast: unknown) => unknown) => compile(origin),
      })
      makers.set(origin, schema.rebuild(node))
    }
    try {
      makers.get(origin)?.make(value)
      return undefined
    } catch (error) {
      const { cause } = error as { cause?: Issue }
      return cause?._tag ? pathOf(cause) : undefined
    }
  }
}
