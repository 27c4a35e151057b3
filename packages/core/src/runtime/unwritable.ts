import { isThenable } from './awaitable.ts'

/** Says what is wrong with a value whose content JSON would lose without an error, and how to mend it. */
export function whyUnwritable(value: unknown): string | undefined {
  if (value instanceof Blob || value instanceof ArrayBuffer || value instanceof ReadableStream)
    return 'is a file. Declare it with download(), and send it with reply.download'
  return isThenable(value) ? 'is a promise. Await it' : undefined
}
