import type { ProblemKind } from '@fetchsuite/core'
import { type OpenApiDocument, type OpenApiOptions, problemKinds } from '@fetchsuite/core/openapi'
import type { Env, Hono, Schema } from 'hono'
import { openapi, routesOf } from './openapi.ts'
import { problemPage } from './problem-page.ts'
import { referencePage } from './reference-page.ts'

/**
 * What `mountDocs` takes.
 *
 * @example
 * const options: DocsOptions = { info: { title: 'Users', version: '1.0.0' }, assetsUrl: '/swagger' }
 */
export interface DocsOptions extends OpenApiOptions {
  /** The folder with swagger-ui-bundle.js and swagger-ui.css. Default: Swagger UI 5.36.0 on jsDelivr. */
  assetsUrl?: string
  /** Kinds of problem that get a page though no route lists them, such as those that middleware throws. */
  problems?: readonly ProblemKind[]
}

/** What a parent app has put before the path that a route was given. */
function mountPoint(requestUrl: string, ownPath: string): string {
  const segments = (path: string): string[] => path.split('/').filter(Boolean)
  return `/${segments(new URL(requestUrl).pathname).slice(0, -segments(ownPath).length).join('/')}`
}

/**
 * Mounts `/openapi.json`, an interactive reference at `/docs`, and a page for each kind of problem at `/errors/<slug>`.
 * The routes are read at the first request for one of these, so it may be called before they are added.
 *
 * @example
 * mountDocs(app, { info: { title: 'Users', version: '1.0.0' } })
 */
export function mountDocs<TEnv extends Env, TSchema extends Schema, TBasePath extends string>(
  app: Hono<TEnv, TSchema, TBasePath>,
  options: DocsOptions,
): void {
  const { info, assetsUrl, servers, problems } = options
  let document: OpenApiDocument | undefined
  let kinds: ProblemKind[] | undefined

  app.get('/openapi.json', (c) => {
    document ??= openapi(app, options)
    const served: object = { ...document, servers: servers ?? [{ url: mountPoint(c.req.url, documentPath) }] }
    return c.json(served)
  })
  const documentPath: string = app.routes.at(-1)?.path ?? ''

  app.get('/docs', (c) => c.html(referencePage(info.title, assetsUrl)))

  app.get('/errors/:slug', async (c, next) => {
    kinds ??= problemKinds(routesOf(app).map(({ spec }) => spec)).concat(problems ?? [])
    const found = kinds.filter(({ slug }) => slug === c.req.param('slug'))
    if (!found[0]) return next()
    return c.html(problemPage(found[0], [...new Set(found.map(({ status }) => status))], info.title))
  })
}
