export type { StreamResponse } from './reply/declaration.ts'
export { ndjson } from './stream/ndjson.ts'
export { type ServerSentEvent, sse } from './stream/sse.ts'
