import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { FETCHSUITE } from './subjects.ts'

export interface Bundle {
  code: string
  minified: number
  gzipped: number
  /** The files that left code in it. */
  files: string[]
}

const app = (file: string): string => `export { default } from './apps/${file}.ts'`

/** The programs whose size is reported. The target, and the ceiling that the tests hold, are multiples of `vValidator`. */
export const PROGRAMS = {
  vValidator: { title: 'Three routes, bodyLimit + vValidator', source: app('v-validator') },
  defineHandler: { title: 'Three routes, defineHandler', source: app('define-handler') },
  fetchsuite: { title: 'Three routes, fetchsuite', source: app('fetchsuite'), target: 1.6, ceiling: 2.4 },
  worker: { title: 'The same with `worker()`', source: FETCHSUITE.entry('workerd') },
  handler: { title: 'One JSON `handler`, no framework', source: app('handler'), target: 0.9, ceiling: 1.6 },
  helpers: { title: 'The same with `parseJson` and `created`', source: app('helpers') },
}

/** Bundles a program for an edge runtime, with Hono and valibot in it. */
export async function bundle(source: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  const code = outputFiles.map(({ text }) => text).join('')
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs))
  return {
    code,
    minified: Buffer.byteLength(code),
    gzipped: gzipSync(code).length,
    files: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file),
  }
}
