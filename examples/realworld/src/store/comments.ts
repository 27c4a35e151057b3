import type { DatabaseSync } from 'node:sqlite'
import * as v from 'valibot'
import { Owned, PROFILE, ProfileColumn } from './columns.ts'

const Comment = v.object({
  id: v.number(),
  body: v.string(),
  createdAt: v.string(),
  updatedAt: v.string(),
  author: ProfileColumn,
})
type Comment = v.InferOutput<typeof Comment>

/** A comment cannot be edited, so it was last updated when it was made. */
const SELECT = `SELECT comments.id, body, createdAt, createdAt AS updatedAt, ${PROFILE} AS author
  FROM comments JOIN users ON users.id = authorId`

export class Comments {
  readonly #database: DatabaseSync

  constructor(database: DatabaseSync) {
    this.#database = database
  }

  find(articleId: number, id: number): Owned | undefined {
    const query = this.#database.prepare('SELECT id, authorId FROM comments WHERE articleId = ? AND id = ?')
    return v.parse(v.optional(Owned), query.get(articleId, id))
  }

  list(articleId: number, viewerId: number | null = null): Comment[] {
    const query = this.#database.prepare(`${SELECT} WHERE articleId = :articleId ORDER BY comments.id`)
    return v.parse(v.array(Comment), query.all({ articleId, viewerId }))
  }

  /** Gives nothing if the article is gone. */
  add(articleId: number, authorId: number, body: string): Comment | undefined {
    const { changes, lastInsertRowid: id } = this.#database
      .prepare(
        'INSERT INTO comments (articleId, authorId, body, createdAt) SELECT id, ?, ?, ? FROM articles WHERE id = ?',
      )
      .run(authorId, body, new Date().toISOString(), articleId)
    if (!changes) return undefined
    return v.parse(Comment, this.#database.prepare(`${SELECT} WHERE comments.id = :id`).get({ id, viewerId: authorId }))
  }

  remove(id: number): void {
    this.#database.prepare('DELETE FROM comments WHERE id = ?').run(id)
  }
}
