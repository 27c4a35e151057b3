import type { Options } from '@fetchsuite/core'
import type { Hono } from 'hono'
import { COMPOSED_HANDLER } from 'hono/utils/constants'
import { warn } from './warn.ts'

// `app.route()` copies a sub-app's routes and drops its `notFound`. A catch-all route could bring that along, but would
// cost every request Hono's one-handler path, and take the place of the outer app's own `notFound`. So the user is told.
// Hono has no hook for mounting, and shows neither app to the other: all there is to watch is their lists of routes.

type App = Pick<Hono, 'routes'>
type Route = App['routes'][number]

const WARNING =
  'An app with install() is mounted in one without it, so Hono drops its 404 and 405. Call install on the outermost app too.'

/** The handlers that an app with `install` has taken from its sub-apps. */
const adopted = /* @__PURE__ */ new WeakSet<object>()

/** Hono wraps the handlers of a sub-app that has an `onError`, once for each level of mounting. */
function adopt(handler: object): void {
  const inner: object | undefined = Reflect.get(handler, COMPOSED_HANDLER)
  if (!inner) return
  adopted.add(inner)
  adopt(inner)
}

function override<TName extends 'map' | 'push'>(routes: Route[], name: TName, value: Route[][TName]): void {
  Object.defineProperty(routes, name, { value, configurable: true, writable: true })
}

/** Runs `work`, and calls `onRead` whenever that reads the app's error handler. */
function watchingErrorHandler<TResult>(app: App, onRead: () => void, work: () => TResult): TResult {
  const value: unknown = Reflect.get(app, 'errorHandler')
  const get = (): unknown => {
    onRead()
    return value
  }
  Object.defineProperty(app, 'errorHandler', { get })
  try {
    return work()
  } finally {
    Object.defineProperty(app, 'errorHandler', { value, writable: true })
  }
}

/** Warns once if the app is mounted, unless in an app that has `install` too. A request pays nothing for it. */
export function warnIfMounted(app: App, logger: Options['logger']): void {
  const { routes } = app
  const { map, push } = Array.prototype
  let isMounted = false

  function onMount(): void {
    if (isMounted) return
    isMounted = true
    const copied = [...routes]
    // The outer app may get its `install` on a later line.
    queueMicrotask(() => {
      if (!copied.every(({ handler }) => adopted.has(handler))) warn(logger, WARNING)
    })
  }

  for (const { handler } of routes) adopt(handler)
  override(routes, 'push', (...added) => {
    for (const { handler } of added) adopt(handler)
    return push.apply(routes, added)
  })
  // Others map the routes too, such as `showRoutes`. Only `app.route()` asks for the error handler meanwhile.
  override(routes, 'map', (...given) => watchingErrorHandler(app, onMount, () => Reflect.apply(map, routes, given)))
}
