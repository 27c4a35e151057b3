export { clientAddress } from './hono/client-address.ts'
export { install } from './hono/install.ts'
export { problemHook } from './hono/problem-hook.ts'
export { configureRoute, type DefineRoute, type RouteHandler, route } from './hono/route.ts'
