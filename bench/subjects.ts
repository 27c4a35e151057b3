export const RUNTIME_NAMES = ['node', 'bun', 'deno', 'workerd'] as const
export type RuntimeName = (typeof RUNTIME_NAMES)[number]

/** How many times as fast as a peer fetchsuite has to be, or hopes to be. */
export interface Goal {
  kind: 'target' | 'aim'
  ratio: number
  /** The workloads whose geometric mean counts. */
  workloads: string[]
}

export interface Subject {
  name: string
  title: string
  runtimes: readonly RuntimeName[]
  /** The status of its answer to invalid input. The floor has none. */
  refusal?: number
  /** The source of the module that serves it on `PORT`. */
  entry(runtime: RuntimeName): string
  goal?(runtime: RuntimeName): Goal
}

const ALL_FOUR = ['post', 'query', 'invalid', 'batch']

const ADDRESS = `hostname: '127.0.0.1', port: Number(process.env.PORT)`

/** Serves a Fetch app in the way that Hono's guide to each runtime does. */
const plainHost = (file: string) => (runtime: RuntimeName) =>
  `import app from './apps/${file}.ts'\n${
    {
      node: `import { serve } from '@hono/node-server'\nserve({ ${ADDRESS}, fetch: app.fetch })`,
      bun: `Bun.serve({ ${ADDRESS}, fetch: app.fetch })`,
      deno: `Deno.serve({ ${ADDRESS} }, app.fetch)`,
      workerd: 'export default app',
    }[runtime]
  }`

/** Serves the app in a file with our adapter for each runtime. */
export const ourHost = (path: string) => (runtime: RuntimeName) =>
  `import app from '${path}'\n${
    runtime === 'workerd'
      ? `import { worker } from '@fetchsuite/adapters/workers'\nexport default worker(app)`
      : `import { serve } from '@fetchsuite/adapters/${runtime}'\nawait serve(app, { ${ADDRESS} })`
  }`

export const FETCHSUITE: Subject = {
  name: 'fetchsuite',
  title: 'fetchsuite',
  runtimes: RUNTIME_NAMES,
  refusal: 400,
  entry: ourHost('./apps/fetchsuite.ts'),
}

export const FLOOR: Subject = {
  name: 'floor',
  title: 'Floor',
  runtimes: RUNTIME_NAMES,
  entry: plainHost('floor'),
  goal: () => ({ kind: 'aim', ratio: 1 / 1.15, workloads: ['post', 'query'] }),
}

export const SUBJECTS: Subject[] = [
  FETCHSUITE,
  {
    name: 'vValidator',
    title: 'bodyLimit + vValidator',
    runtimes: RUNTIME_NAMES,
    refusal: 400,
    entry: plainHost('v-validator'),
    goal: (runtime) => ({ kind: 'target', ratio: runtime === 'workerd' ? 1 : 1.25, workloads: ALL_FOUR }),
  },
  {
    name: 'defineHandler',
    title: 'defineHandler',
    runtimes: RUNTIME_NAMES,
    refusal: 400,
    entry: plainHost('define-handler'),
    goal: () => ({ kind: 'target', ratio: 1, workloads: ALL_FOUR }),
  },
  {
    name: 'fastify',
    title: 'Fastify',
    runtimes: ['node'],
    refusal: 400,
    entry: () => `import './apps/fastify.ts'`,
    goal: () => ({ kind: 'aim', ratio: 1, workloads: ALL_FOUR }),
  },
  { name: 'elysia', title: 'Elysia', runtimes: ['bun'], refusal: 422, entry: () => `import './apps/elysia.ts'` },
  FLOOR,
]
