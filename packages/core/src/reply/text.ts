import { addHeaders } from '../http/header-list.ts'
import { mediaTypeOf } from '../http/header-params.ts'
import { andThen } from '../runtime/awaitable.ts'
import type { PlainWriter } from './json-writer.ts'

/** A string, or what Hono's `html` tag or JSX gives. */
export type Text = string | { isEscaped: true; toString(): string | Promise<string> }

/** What goes with a text. */
export interface TextInit<TStatus extends number = number, TType = string> {
  /** Default 200. */
  status?: TStatus
  /** One of the declared media types. Default: the first. */
  type?: TType
}

export type TextContent = [text: Text | Promise<Text>, type: string | undefined]

/**
 * Declares a response that `reply.text` writes. Made by `text`.
 *
 * @example
 * const csv: TextResponse = text('text/csv')
 */
export interface TextResponse<TType extends string = string> {
  readonly kind: 'text'
  readonly mediaTypes: readonly string[]
  /** @internal */
  readonly writers: () => { text: PlainWriter<TextContent> }
  /** Only carries types: there is no such member at run time. */
  readonly '~types'?: { type: TType }
}

const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+$/

/** Returns the writer of a text that has one of these media types. With none, it may have any. */
export function textWriter(declared?: readonly string[]): PlainWriter<TextContent> {
  return ({ status, headers, content: [given, named] }) => {
    const type = mediaTypeOf(named ?? declared?.[0] ?? 'text/plain')
    if (declared ? !declared.includes(type) : !MEDIA_TYPE.test(type))
      throw new TypeError(`Give reply.text a type like ${declared?.join(' or ') ?? 'text/csv'}.`)
    const own = { 'content-type': `${type}; charset=utf-8`, 'x-content-type-options': 'nosniff' }
    return andThen(given, (text) => {
      if (typeof text !== 'string' && !text?.isEscaped) throw new TypeError('Give reply.text a string.')
      return andThen(text.toString(), (body) => ({ status, headers: addHeaders(headers, own), body: `${body}` }))
    })
  }
}

/**
 * Declares a response as text of one of these media types, which `reply.text` sends. Default `text/plain`.
 *
 * @example
 * route({ responses: { 200: text('text/csv') } }, ({ reply }) => reply.text('name\nAda\n'))
 */
export function text<TTypes extends string[]>(
  ...listed: TTypes
): TextResponse<TTypes extends [] ? 'text/plain' : TTypes[number]> {
  const mediaTypes = listed.length ? listed.map((type) => mediaTypeOf(`${type}`)) : ['text/plain']
  if (!mediaTypes.every((type) => MEDIA_TYPE.test(type)) || listed.some((type) => /charset=(?!"?utf-8)/i.test(type)))
    throw new TypeError('Give text media types like text/csv. It is always sent in UTF-8.')
  return { kind: 'text', mediaTypes, writers: () => ({ text: textWriter(mediaTypes) }) }
}
