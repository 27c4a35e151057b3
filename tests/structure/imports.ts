import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export type Graph = Map<string, Set<string>>

/** Each source file below a folder, with the files that it imports, for their types too. */
export function importsBelow(root: string): Graph {
  const files = globSync('**/*.ts', { cwd: root }).filter((file) => !file.endsWith('.test.ts'))
  return new Map(
    files.map((file) => {
      const found = readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import ?\(?)'(\.[^']*)'/g)
      return [file, new Set(Array.from(found, ([, path]) => join(dirname(file), path)))]
    }),
  )
}

/** The imports between neighbours. A file in another folder counts as that folder, at the level where the two paths part. */
export function amongNeighbours(files: Graph): Graph {
  const graph: Graph = new Map()
  for (const [file, imports] of files) {
    for (const other of imports) {
      const [from, to] = [file.split('/'), other.split('/')]
      const depth = from.findIndex((name, index) => name !== to[index]) + 1
      const key = from.slice(0, depth).join('/')
      graph.set(key, (graph.get(key) ?? new Set<string>()).add(to.slice(0, depth).join('/')))
    }
  }
  return graph
}

/** One circle of a graph, if it has any. */
export function circleIn(graph: Graph): string[] | undefined {
  const cleared = new Set<string>()
  function follow(node: string, way: string[]): string[] | undefined {
    if (way.includes(node)) return [...way.slice(way.indexOf(node)), node]
    if (cleared.has(node)) return undefined
    for (const next of graph.get(node) ?? []) {
      const circle = follow(next, [...way, node])
      if (circle) return circle
    }
    cleared.add(node)
    return undefined
  }
  return [...graph.keys()].map((node) => follow(node, [])).find(Boolean)
}
