import { paramOf } from '../http/header-params.ts'
import { pathOf, queryOf } from '../http/url.ts'
import type { Body } from '../read/body.ts'
import { decodeText } from '../read/decode-text.ts'
import type { Limits } from '../read/limits.ts'
import { multipartFields } from '../read/multipart.ts'
import { toBinary } from './binary.ts'
import { hmac, sha256 } from './digest.ts'
import type { SentBody } from './sent-body.ts'

// A fingerprint is taken of what was sent, and not of what the schemas made of it: a default such as `new Date()` would
// set a retry apart, and a class with private fields would make two requests look alike.
// Stored records hold fingerprints. A change to what goes into one makes a 422 of each retry that spans the release.

type Pair = [name: string, value: unknown]

/** Values of one name keep their order, and so do the members of `items[][id]`, whose order says what belongs together. */
function sortByName(pairs: Pair[]): Pair[] {
  const nameOf = ([name]: Pair): string => name.replace(/\[\].*/s, '')
  return pairs.sort((left, right) => Number(nameOf(left) > nameOf(right)) - Number(nameOf(left) < nameOf(right)))
}

/** Escapes become bytes, not text, so that no two values in an unknown charset turn into the same U+FFFD. */
function unescapeBytes(text: string): string {
  return text.replaceAll('+', ' ').replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
}

function urlencodedContent(text: string): Pair[] {
  const pairs = text.split('&').filter(Boolean)
  return sortByName(
    pairs.map((pair) => {
      const [name = '', ...value] = pair.split('=')
      return [unescapeBytes(name), unescapeBytes(value.join('='))]
    }),
  )
}

async function multipartContent(body: Body, limits: Required<Limits>): Promise<Pair[]> {
  const pairs: Pair[] = []
  for (const [name, value] of multipartFields(body, limits)) {
    if (value === undefined) throw new RangeError('A field is not text in its charset.')
    pairs.push([
      name,
      typeof value === 'string' ? value : [value.name, value.type, await sha256(await value.arrayBuffer())],
    ])
  }
  return sortByName(pairs)
}

/** Makes each list, object and inexact number a tagged list, so that none can be mistaken for another. */
function jsonContent(text: string): unknown {
  return JSON.parse(text, (_key, value: unknown, context?: { source?: string }) => {
    if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
      return ['number', context?.source ?? text]
    if (Array.isArray(value)) return ['list', value]
    if (typeof value !== 'object' || value === null) return value
    return ['object', Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1))]
  })
}

/** What a body says, whatever the order of its members, its spacing and escapes, or its multipart boundary. */
async function contentOf(body: SentBody, limits: Required<Limits>): Promise<string> {
  if (!body.bytes.length) return ''
  const { bytes, mediaType, contentType } = body
  const { kind } = body.reader
  const charset = paramOf(contentType, 'charset')?.toLowerCase() ?? 'utf-8'
  try {
    if (kind === 'json') return JSON.stringify([kind, jsonContent(decodeText(body))])
    if (kind === 'form' && mediaType.startsWith('multipart/'))
      return JSON.stringify([mediaType, await multipartContent(body, limits)])
    if (kind === 'form') return JSON.stringify([kind, charset, urlencodedContent(toBinary(bytes))])
  } catch {
    // Not what its type says, which a handler that reads its own body may allow. Its bytes still tell it apart.
  }
  return JSON.stringify([mediaType, charset, await sha256(bytes)])
}

/**
 * Tells a retry from another request. It is keyed with `secrets`, none of which is stored, because a plain hash would
 * let whoever reads the store test guesses at a password in the body.
 */
export async function fingerprintOf(
  url: string,
  body: SentBody,
  limits: Required<Limits>,
  secrets: (string | undefined)[],
): Promise<string> {
  const path = pathOf(url)
    .split('/')
    .map((segment) => unescapeBytes(segment.replaceAll('+', '%2B')))
  const target = JSON.stringify([path, urlencodedContent(queryOf(url))])
  return hmac(JSON.stringify(secrets), target + (await contentOf(body, limits)))
}
