export { checkPreconditions, PreconditionFailed, PreconditionRequired } from './conditional/check-preconditions.ts'
export { conditional } from './conditional/conditional.ts'
export type { Validators } from './conditional/validators.ts'
