export type { App, HostContext } from './host/app.ts'
export type { LambdaEvent } from './lambda/event.ts'
export {
  type LambdaContext,
  type LambdaHandler,
  type LambdaOptions,
  type LambdaResult,
  lambda,
} from './lambda/lambda.ts'
