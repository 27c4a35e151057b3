import type { ProblemKind } from '@fetchsuite/core'
import { type OpenApiDocument, type OpenApiOptions, problemKinds } from '@fetchsuite/core/openapi'
import type { Env, Hono, Schema } from 'hono'
import { openapi, routesOf } from './openapi.ts'
import { PROBLEM_STYLE, problemPage } from './problem-page.ts'
import { referencePage, START_SCRIPT } from './reference-page.ts'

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
  const { info, assetsUrl, servers, problems, transform } = options
  let written: OpenApiDocument | undefined
  let kinds: ProblemKind[] | undefined

  app.get('/openapi.json', (c) => {
    written ??= openapi(app, { ...options, transform: undefined })
    // The server depends on the request, and `transform` comes after it. So it gets a copy to change each time.
    const document = { ...written, servers: servers ?? [{ url: mountPoint(c.req.url, documentPath) }] }
    const copy = transform && structuredClone(document)
    const served: object = (copy && transform(copy)) ?? copy ?? document
    return c.json(served)
  })
  const documentPath: string = app.routes.at(-1)?.path ?? ''

  app.get('/docs', (c) => c.html(referencePage(info.title, assetsUrl)))
  // These are files of their own, so that a Content-Security-Policy need not allow anything inline.
  app.get('/docs/start.js', (c) => c.body(START_SCRIPT, 200, { 'content-type': 'text/javascript; charset=utf-8' }))
  app.get('/docs/problem.css', (c) => c.body(PROBLEM_STYLE, 200, { 'content-type': 'text/css; charset=utf-8' }))

  app.get('/errors/:slug', async (c, next) => {
    kinds ??= problemKinds(routesOf(app).map(({ spec }) => spec)).concat(problems ?? [])
    const found = kinds.filter(({ slug }) => slug === c.req.param('slug'))
    if (!found[0]) return next()
    return c.html(problemPage(found[0], [...new Set(found.map(({ status }) => status))], info.title))
  })
}
