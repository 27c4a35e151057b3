export type { App, HostContext, HostOptions } from './host/app.ts'
export { type WorkerHandler, worker } from './workers/worker.ts'
