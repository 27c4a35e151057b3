export { toViolation } from './valibot/foreign-issue.ts'
