import type { ZodNode } from './def.ts'

/** The class of zod 4's `z.instanceof`. A copy with a check or a label has it only through its parent. */
export const classNameOf = ({ _zod }: ZodNode): string | undefined =>
  _zod?.bag?.Class?.name ?? (_zod?.parent && classNameOf(_zod.parent))

interface Zod3Custom {
  schema?: { _any?: boolean }
  effect?: { refinement?(value: unknown, context: { addIssue(issue: { message?: string }): void }): unknown }
}

/**
 * zod 3's `z.instanceof` is a `z.custom` that names its class only in its message. So each `z.custom` is asked once
 * about `undefined`, as it is whenever a client leaves its key out. Only its source tells it from a refinement.
 */
export function isZod3Bytes({ _def }: ZodNode): boolean {
  const { schema, effect } = (_def ?? {}) as Zod3Custom
  if (!schema?._any || !`${effect?.refinement}`.includes('.fatal')) return false
  let message: string | undefined
  const ask = async (): Promise<unknown> =>
    effect?.refinement?.(undefined, {
      addIssue(issue) {
        message = issue.message
      },
    })
  ask().catch(() => {})
  return message === 'Input not instance of Uint8Array'
}
