export type { OpenApiDocument, OpenApiOptions } from '@fetchsuite/core/openapi'
export { type DocsOptions, mountDocs } from './hono-openapi/mount-docs.ts'
export { openapi } from './hono-openapi/openapi.ts'
