import type { Compiler } from '../libraries/compiler.ts'

/** What `#automatic` is on Workers, in a browser and under any other condition, so that no such bundle has the generator. */
export const automatic: Compiler | undefined = undefined
