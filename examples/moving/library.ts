import type { z } from '@hono/zod-openapi'
import { HTTPException } from 'hono/http-exception'
import type { Book, Loan } from './schemas.ts'

/** Rows in memory, by id. */
class Table<TRow extends { id: number }> {
  readonly #rows = new Map<number, TRow>()
  readonly #noun: string
  #lastId = 0

  constructor(noun: string) {
    this.#noun = noun
  }

  all(): TRow[] {
    return [...this.#rows.values()]
  }

  get(id: number): TRow {
    const row = this.#rows.get(id)
    if (!row) throw new HTTPException(404, { message: `No such ${this.#noun}` })
    return row
  }

  add(make: (id: number) => TRow): TRow {
    const row = make(++this.#lastId)
    this.#rows.set(row.id, row)
    return row
  }

  remove(id: number): void {
    this.#rows.delete(this.get(id).id)
  }
}

export class Library {
  readonly books = new Table<z.infer<typeof Book>>('book')
  readonly loans = new Table<z.infer<typeof Loan>>('loan')

  search(title = ''): z.infer<typeof Book>[] {
    return this.books.all().filter((book) => book.title.includes(title))
  }
}
