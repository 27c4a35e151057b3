import { appendFileSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Runtime, Tools } from './tools.ts'

const PACKAGE = join(import.meta.dirname, '..')

/** The folders of templates that make up each app. A file that several have, as the README, is joined in this order. */
const LAYERS: Record<Runtime, string[]> = {
  workers: ['shared', 'sql', 'workers'],
  deno: ['shared', 'deno'],
  node: ['shared', 'sql', 'node', 'sqlite'],
  bun: ['shared', 'sql', 'bun', 'sqlite'],
}

/** The longest name that a Worker with preview URLs may have. */
const MAX_NAME_LENGTH = 54

/** A name that npm, wrangler and D1 all take. */
function nameOf(folder: string): string {
  const plain = basename(folder).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  const words = plain.slice(0, MAX_NAME_LENGTH).match(/[a-z0-9]+/g)
  return words?.join('-') ?? 'my-api'
}

/** Writes the app's files, with each `{{blank}}` filled in. They ask for the packages of this release on npm. */
export function writeApp(folder: string, runtime: Runtime, { typed }: Tools): void {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'))
  const blanks: Record<string, string> = { name: nameOf(folder), runtime, version, ...typed }
  const fill = (text: string): string => text.replace(/\{\{(\w+)\}\}/g, (blank, key) => blanks[key] ?? blank)

  for (const name of LAYERS[runtime]) {
    const templates = join(PACKAGE, 'templates', name)
    for (const path of readdirSync(templates, { recursive: true, encoding: 'utf8' })) {
      if (!statSync(join(templates, path)).isFile()) continue
      // A leading _ hides a file from the tools that would act on it here. npm never packs a .gitignore.
      const target = join(folder, path.replace(/^_/, ''))
      mkdirSync(dirname(target), { recursive: true })
      appendFileSync(target, fill(readFileSync(join(templates, path), 'utf8')))
    }
  }
}
