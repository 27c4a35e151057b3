import * as v from 'valibot'
import type { Order } from '../store/user-store.ts'

/** Where a page of the feed begins, and which way it is read from there. */
export interface Position {
  from: number
  order: Order
}

/** A cursor holds nothing that a client could not ask for anyway, so it is neither hidden nor signed. */
export function toCursor({ from, order }: Position): string {
  return `${order === 'asc' ? 'n' : 'p'}${from.toString(36)}`
}

/** Reads what `toCursor` wrote. Ten digits in base 36 always make a safe integer. */
export const Cursor = v.pipe(
  v.string(),
  v.regex(/^[np][1-9a-z][0-9a-z]{0,9}$/, 'must be the nextCursor or prevCursor of an earlier page'),
  v.transform(
    (cursor): Position => ({ from: Number.parseInt(cursor.slice(1), 36), order: cursor[0] === 'n' ? 'asc' : 'desc' }),
  ),
)
