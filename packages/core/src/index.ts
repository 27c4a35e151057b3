export type { DefineHandler } from './handler/handler.ts'
export { configureHandler, handler } from './handler/handler.ts'
export type { Logger } from './handler/log.ts'
export { parseRequest, safeParseRequest } from './handler/parse-request.ts'
export {
  parseCookies,
  parseForm,
  parseHeaders,
  parseJson,
  parsePath,
  parseQuery,
  validate,
} from './handler/parse-source.ts'
export type { RouteInput, RouteSpec } from './handler/spec.ts'
export type { Limits, Options } from './options.ts'
export { defineProblem, type ProblemConstructor, type ProblemKind } from './problem/define-problem.ts'
export type { ProblemDocument } from './problem/document.ts'
export { Problem, type ProblemInit, problem } from './problem/problem.ts'
export { badRequest, conflict, forbidden, notFound, unauthorized } from './problem/shortcuts.ts'
export type { BodyOptions, BodyReader } from './read/body-reader.ts'
export { bytesBody } from './read/bytes-body.ts'
export { formBody } from './read/form-body.ts'
export { parseHeaderParams } from './read/header-params.ts'
export { jsonBody } from './read/json-body.ts'
export { textBody } from './read/text-body.ts'
export type { Declared, DeclaredReply } from './reply/declared-reply.ts'
export {
  type CursorMeta,
  cursorMeta,
  cursorOf,
  type ListResponse,
  type PageMeta,
  pageMeta,
  pageOf,
} from './reply/pagination.ts'
export type { Replied, Reply } from './reply/reply.ts'
export { accepted, created, noContent, ok, reply } from './reply/unbound.ts'
export type { FieldError, Issue } from './validate/field-error.ts'
