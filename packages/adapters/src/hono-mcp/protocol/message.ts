import { isJsonObject, type JsonObject } from '../json-object.ts'
import { INVALID_PARAMS, INVALID_REQUEST, RpcError } from './rpc-error.ts'

export interface Message {
  method: string
  params: JsonObject
  /** It has no id, and so gets no answer. */
  isNotification: boolean
}

/** JSON-RPC answers with `null` where it cannot read an id. */
export function idOf(json: unknown): string | number | null {
  const id = isJsonObject(json) && json.id
  return typeof id === 'string' || (typeof id === 'number' && Number.isSafeInteger(id)) ? id : null
}

export function toMessage(json: unknown): Message {
  if (!isJsonObject(json)) throw new RpcError(INVALID_REQUEST, 'Send one message, as an object, in each request.')
  const { jsonrpc, id, method, params = {} } = json
  if (jsonrpc !== '2.0') throw new RpcError(INVALID_REQUEST, 'The member jsonrpc must be "2.0".')
  if (typeof method !== 'string') throw new RpcError(INVALID_REQUEST, 'The method must be a string.')
  const isNotification = id === undefined
  if (!isNotification && idOf(json) === null) {
    throw new RpcError(INVALID_REQUEST, 'The id must be a string or an integer.')
  }
  if (!isJsonObject(params)) throw new RpcError(INVALID_PARAMS, 'The params must be an object.')
  return { method, params, isNotification }
}
