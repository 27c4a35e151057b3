import type { Compiler } from '../libraries/compiler.ts'
import { compile } from './compile.ts'

/** What `#automatic` is on Node, Bun and Deno: the compiler that a busy route takes by itself. */
export const automatic: Compiler | undefined = compile
