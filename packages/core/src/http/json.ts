import { isThenable } from '../runtime/awaitable.ts'
import { isWorkerd } from '../runtime/detect.ts'
import { whyUnwritable } from '../runtime/unwritable.ts'
import { addHeaders, type HeaderList } from './header-list.ts'

type Unwritable = undefined | symbol | ((...args: never[]) => unknown)

/** What a client gets from `response.json()` for a value of this type. */
export type Jsonified<TValue> = TValue extends string | number | boolean | null | undefined
  ? TValue
  : TValue extends bigint
    ? string
    : TValue extends { toJSON(): infer TJson }
      ? TJson
      : TValue extends ReadonlyMap<unknown, infer TMember>
        ? Record<string, Jsonified<TMember>>
        : TValue extends ReadonlySet<infer TItem>
          ? Jsonified<TItem>[]
          : TValue extends Unwritable
            ? undefined
            : TValue extends object
              ? { -readonly [TKey in keyof TValue]: Jsonified<TValue[TKey]> }
              : TValue

/** A replacer for what JSON has no form for. It would write a set, a map or a file as `{}`, without an error. */
function writeWhole(_key: string, part: unknown): unknown {
  const fault = whyUnwritable(part)
  if (fault) throw new TypeError(`A part of the data ${fault}.`)
  if (part instanceof Map) return Object.fromEntries(part)
  return part instanceof Set ? [...part] : typeof part === 'bigint' ? `${part}` : part
}

/** Writes JSON, with a `bigint` as a decimal string. It throws for a cycle. */
export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value)
  } catch {
    // A replacer takes `JSON.stringify` off its fast path, so it is only the second try.
    return JSON.stringify(value, writeWhole)
  }
}

/** JSON would leave these out, or write them as `{}`, without an error. */
export function checkWritable(data: unknown): void {
  if (
    typeof data === 'function' ||
    typeof data === 'symbol' ||
    isThenable(data) ||
    data instanceof Map ||
    data instanceof Set
  ) {
    throw new TypeError('The data is not valid JSON.')
  }
}

/** Made on first use, and never changed: a `Response` copies the headers that it is given. */
const sharedHeaders: Record<string, Headers> = {}

/** workerd copies a `Headers` faster than it reads an object. The others have their fast path for the object. */
function onlyType(mediaType: string): HeadersInit {
  const headers = { 'content-type': mediaType }
  if (isWorkerd()) sharedHeaders[mediaType] ??= new Headers(headers)
  return sharedHeaders[mediaType] ?? headers
}

/** A framework's own way to make a response. */
export interface ResponseMaker {
  /** Makes a response that has no header of its own but its type, together with those that the framework holds. */
  respond?(body: string | null, status: number, mediaType?: string): Response
}

export function jsonResponse(
  body: unknown,
  status: number,
  added: HeaderList,
  mediaType: string,
  maker?: ResponseMaker,
  isUnfiltered = false,
): Response {
  let json = toJson(body)
  if (isUnfiltered && json.includes('{}')) json = JSON.stringify(body, writeWhole)
  if (added.length) return new Response(json, { status, headers: addHeaders([['content-type', mediaType]], added) })
  return maker?.respond?.(json, status, mediaType) ?? new Response(json, { status, headers: onlyType(mediaType) })
}
