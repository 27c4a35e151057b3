import type { Definition, JsonSchema } from './json-schema.ts'

/** Deeper than any schema that is written by hand. A getter that builds a new schema each time never ends. */
const MAX_DEPTH = 200

/** Writes the nodes of one schema. A node that has a name, or that holds itself, is written once and referred to. */
export class Definitions<TNode> {
  /** By the `$ref` that points at each. */
  readonly all = new Map<string, Definition>()
  readonly #refs = new Map<TNode, string>()
  readonly #open = new Set<TNode>()

  /** Whether a node is being written, or has a definition already. */
  has(node: TNode): boolean {
    return this.#open.has(node) || this.#refs.has(node)
  }

  write(node: TNode, name: string | undefined, keywordsOf: () => JsonSchema): JsonSchema {
    if (this.has(node)) return { $ref: this.#refTo(node) }
    if (this.#open.size > MAX_DEPTH) throw new RangeError('The schema has no end.')
    this.#open.add(node)
    const schema = keywordsOf()
    this.#open.delete(node)
    if (!name && !this.#refs.has(node)) return schema
    const $ref = this.#refTo(node)
    this.all.set($ref, { name, schema })
    return { $ref }
  }

  #refTo(node: TNode): string {
    const ref = this.#refs.get(node) ?? `#/$defs/${this.#refs.size}`
    this.#refs.set(node, ref)
    return ref
  }
}
