import type { ClientRequestOptions } from 'hono/client'
import { unsendable } from './json-text.ts'
import { escaped, valueText } from './value-text.ts'

const BEYOND_LATIN_1 = /[\u0100-\uffff]/

/** workerd's `Headers` take any text, and send it as UTF-8. The standard's take one character for each byte. */
function headersTakeText(): boolean {
  try {
    return new Headers({ probe: '€' }).has('probe')
  } catch {
    return false
  }
}

function inUtf8(text: string): string {
  if (/^[ -~]*$/.test(text) || headersTakeText()) return text
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('')
}

function given(values: object = {}): [name: string, value: unknown][] {
  return Object.entries(values).filter(([, value]) => value !== undefined)
}

const leavesQuoteOpen = (text: string): boolean => text.includes('"') && !/^(?:"(?:\\.|[^"\\])*"|[^"\\])*$/.test(text)

function headerText(value: unknown, label: string): string {
  const text = valueText(value, label)
  if (/^[ \t]|[ \t]$|[^\t -~\u0080-\uffff]/.test(text)) {
    throw unsendable(label, 'a header cannot hold a control character, or start or end with a space')
  }
  if (
    Array.isArray(value) &&
    value.length > 1 &&
    value.some((item) => typeof item === 'string' && leavesQuoteOpen(item))
  ) {
    throw unsendable(label, 'an item of a list must close its quotes, or it would take in the next one')
  }
  return inUtf8(text)
}

function cookiePair([name, value]: [string, unknown]): string {
  const label = `cookie.${name}`
  if (!/^[!-:<>-~]+$/.test(name)) throw unsendable(label, 'a cookie cannot have this name')
  // RFC 6265 allows no comma in a value, so only a list gets any.
  const encode = Array.isArray(value) ? escaped : encodeURIComponent
  return `${name}=${encode(valueText(value, label))}`
}

async function optionHeaders(option: ClientRequestOptions['headers']): Promise<Headers> {
  const headers = new Headers()
  for (const [name, value] of given(typeof option === 'function' ? await option() : option)) {
    // What `fetch` would take is left alone, since it may be encoded already.
    headers.set(name, BEYOND_LATIN_1.test(`${value}`) ? inUtf8(`${value}`) : `${value}`)
  }
  return headers
}

/** The media type of a call's JSON. A type in the options may be meant for other bodies, the client's most of all. */
function jsonTypeOf(ofInput: Headers, ofCall: Headers, ofClient: Headers): string {
  const [input, call, client] = [ofInput, ofCall, ofClient].map((headers) => headers.get('content-type'))
  if (input) return input
  if (call && !/^(?:multipart\/|application\/x-www-form-urlencoded)/i.test(call)) return call
  return client && /^[^;]+\+json\s*(?:;|$)/i.test(client) ? client : 'application/json'
}

/** The headers of one call. As in `hc`, those of the options win. Cookies add up. */
export async function headersOf(
  input: { header?: object; cookie?: object; json?: unknown },
  clientOption: ClientRequestOptions['headers'],
  callOption: ClientRequestOptions['headers'],
): Promise<Record<string, string>> {
  const ofInput = new Headers()
  for (const [name, value] of given(input.header)) ofInput.set(name, headerText(value, `header.${name}`))
  const ofClient = await optionHeaders(clientOption)
  const ofCall = await optionHeaders(callOption)
  const headers = new Headers(Object.fromEntries([...ofInput, ...ofClient, ...ofCall]))
  if (input.json !== undefined) headers.set('content-type', jsonTypeOf(ofInput, ofCall, ofClient))
  const cookies = given(input.cookie).map(cookiePair)
  if (cookies.length) headers.set('cookie', [...cookies, headers.get('cookie') ?? []].flat().join('; '))
  return Object.fromEntries(headers)
}
