import type { Schema } from '../model/schema.ts'
import type { OutputFilter } from '../output/output-filter.ts'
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

function listOf<TKind extends 'page' | 'cursor', TItem extends Schema>(
  kind: TKind,
  schema: TItem,
): ListResponse<TKind, TItem> {
  const filterAll =
    (filterItem: OutputFilter): OutputFilter =>
    (items) => {
      const filtered = (items as unknown[]).map((item) => filterItem(item))
      return filtered.some((item) => item instanceof Promise) ? Promise.all(filtered) : filtered
    }
  return { kind, schema, writers: (filterOf) => ({ data: jsonWriter(filterAll(filterOf(schema))) }) }
}

/**
 * The meta of a numbered page.
 *
 * @example
 * pageMeta({ page: 2, pageSize: 20, totalItems: 45 }) // totalPages: 3
 */
export function pageMeta({ page, pageSize, totalItems }: Omit<PageMeta, 'totalPages'>): PageMeta {
  if (!(pageSize >= 1)) throw new RangeError('Give pageMeta a pageSize of at least 1.')
  return { page, pageSize, totalItems, totalPages: Math.ceil(totalItems / pageSize) }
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
