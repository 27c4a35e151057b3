import type { Schema } from '../model/schema.ts'
import type { ListResponse } from './declaration.ts'
import { jsonWriter } from './json-writer.ts'

/** Where a page stands in a numbered list. Pages count from 1. */
export interface PageMeta {
  page: number
  pageSize: number
  totalItems: number
  totalPages: number
}

/** Where a page stands in a list that is read by cursor. */
export interface CursorMeta {
  nextCursor: string | null
  prevCursor: string | null
  hasNext: boolean
  hasPrev: boolean
}

/** Drivers give `COUNT(*)` as text or as a bigint. */
function countOf(meta: Partial<Record<keyof PageMeta, unknown>>, name: keyof PageMeta): number {
  const given = meta[name]
  const count = /^\d+$/.test(`${given}`) && typeof given !== 'object' ? Number(given) : given
  if (typeof count === 'number' && Number.isFinite(count)) return count
  throw new TypeError(`Give the page's ${name} a number.`)
}

/** A page's meta as the document has it: these members alone, each of its type. */
export function positionOf(meta: PageMeta | CursorMeta): PageMeta | CursorMeta {
  if ('page' in meta) {
    const count = (name: keyof PageMeta): number => countOf(meta, name)
    return {
      page: count('page'),
      pageSize: count('pageSize'),
      totalItems: count('totalItems'),
      totalPages: count('totalPages'),
    }
  }
  const { nextCursor = null, prevCursor = null, hasNext, hasPrev } = meta
  const [next = null, prev = null] = [nextCursor, prevCursor].map((cursor) => {
    if (cursor === null) return cursor
    // A row's id is a usual cursor, and a row is not.
    if (/^(?:string|number|bigint)$/.test(typeof cursor)) return `${cursor}`
    throw new TypeError("Give the page's cursors as text.")
  })
  if (typeof hasNext !== 'boolean' || typeof hasPrev !== 'boolean')
    throw new TypeError('Give reply.page what pageMeta or cursorMeta makes.')
  return { nextCursor: next, prevCursor: prev, hasNext, hasPrev }
}

function listOf<TKind extends 'page' | 'cursor', TItem extends Schema>(
  kind: TKind,
  schema: TItem,
): ListResponse<TKind, TItem> {
  const writers: ListResponse['writers'] = (filterOf, mediaType) => {
    const filterItem = filterOf(schema)
    const write = jsonWriter((items) => {
      if (!Array.isArray(items)) throw new TypeError('Give reply.page an array.')
      const filtered = items.map((item) => filterItem(item))
      return filtered.some((item) => item instanceof Promise) ? Promise.all(filtered) : filtered
    }, mediaType)
    return {
      data(answer, scope) {
        if (answer.position && 'page' in answer.position === (kind === 'page')) return write(answer, scope)
        throw new TypeError(`Answer with reply.page(items, ${kind}Meta(…)).`)
      },
    }
  }
  return { kind, schema, writers }
}

/**
 * The meta of a numbered page.
 *
 * @example
 * pageMeta({ page: 2, pageSize: 20, totalItems: 45 }) // totalPages: 3
 */
export function pageMeta({ page, pageSize, totalItems }: Omit<PageMeta, 'totalPages'>): PageMeta {
  if (!(pageSize >= 1)) throw new RangeError('Give pageMeta a pageSize of at least 1.')
  return { page, pageSize, totalItems, totalPages: Math.ceil(Number(totalItems) / Number(pageSize)) }
}

/**
 * The meta of a page that is read by cursor. Leave a cursor out where there is no page in that direction.
 *
 * @example
 * cursorMeta({ nextCursor: 'u_40' }) // hasNext: true, hasPrev: false
 */
export function cursorMeta({
  nextCursor = null,
  prevCursor = null,
}: Partial<Pick<CursorMeta, 'nextCursor' | 'prevCursor'>> = {}): CursorMeta {
  return { nextCursor, prevCursor, hasNext: !!nextCursor, hasPrev: !!prevCursor }
}

/**
 * Declares a response as a numbered page of items, so that the client's types and OpenAPI know its meta.
 *
 * @example
 * route({ responses: { 200: pageOf(User) } }, ({ reply }) => reply.page(users, pageMeta(position)))
 */
export function pageOf<TItem extends Schema>(item: TItem): ListResponse<'page', TItem> {
  return listOf('page', item)
}

/**
 * Declares a response as a page of items that is read by cursor.
 *
 * @example
 * route({ responses: { 200: cursorOf(User) } }, ({ reply }) => reply.page(users, cursorMeta({ nextCursor })))
 */
export function cursorOf<TItem extends Schema>(item: TItem): ListResponse<'cursor', TItem> {
  return listOf('cursor', item)
}

/**
 * The RFC 8288 `Link` header of a page: the request's own path and query, with another `page` or `cursor`. The links
 * are relative, because behind a proxy the request's host is not the one that the client knows.
 */
export function linkHeader(requestUrl: string, meta: PageMeta | CursorMeta): string {
  const isPage = 'page' in meta
  const last = isPage ? Math.max(meta.totalPages, 1) : 0
  const targets = isPage
    ? { first: 1, prev: meta.page > 1 && Math.min(meta.page - 1, last), next: meta.page < last && meta.page + 1, last }
    : { prev: meta.prevCursor, next: meta.nextCursor }

  const url = new URL(requestUrl)
  // A path that starts with two slashes would be read as a host.
  const path = url.pathname.replace(/^\/\//, '/.//')
  const links = Object.entries(targets).flatMap(([relation, target]) => {
    url.searchParams.set(isPage ? 'page' : 'cursor', `${target}`)
    return target ? `<${path}${url.search}>; rel="${relation}"` : []
  })
  return links.join(', ')
}
