export { buildOpenApi, type OpenApiOptions } from './openapi/build-openapi.ts'
export type { OpenApiDocument } from './openapi/document.ts'
export type { DescribedRoute } from './openapi/place-routes.ts'
export { problemKinds } from './openapi/problem-kinds.ts'
