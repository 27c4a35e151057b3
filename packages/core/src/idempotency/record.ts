import type { Answer } from './answer.ts'

/** What is kept of a request, to know it again. */
export interface Likeness {
  /** Of its path, query and body. */
  fingerprint: string
  /** How the body went into the fingerprint. Absent for the first way, which small bodies still take. */
  version?: 2 | undefined
  /** Of the headers and cookies that its route declares, if there are any. */
  headers?: string | undefined
}

/** What a store keeps for a key, as JSON. Stores outlive releases, so members may be added but never changed. */
export interface KeyRecord extends Likeness {
  /** Absent while the handler runs. */
  answer?: Answer | undefined
  /** The key is free. This record is what looking at it leaves, for a moment. */
  isGlance?: true
}
