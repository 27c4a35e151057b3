import { randomBytes } from 'node:crypto'
import type { DatabaseSync } from 'node:sqlite'
import * as v from 'valibot'
import { Flag, Owned, PROFILE, ProfileColumn } from './columns.ts'

interface Draft {
  title: string
  description: string
  body: string
  tagList?: string[]
}

interface Search {
  tag?: string
  author?: string
  /** The name of a user who has made it a favorite. */
  favorited?: string
  followerId?: number
  limit: number
  offset: number
}

const Preview = v.object({
  slug: v.string(),
  title: v.string(),
  description: v.string(),
  tagList: v.pipe(v.string(), v.parseJson(), v.array(v.string())),
  createdAt: v.string(),
  updatedAt: v.string(),
  favorited: Flag,
  favoritesCount: v.number(),
  author: ProfileColumn,
})

const Article = v.object({ ...Preview.entries, body: v.string() })

const PREVIEW = `slug, title, description, tagList, createdAt, updatedAt, ${PROFILE} AS author,
  EXISTS (SELECT 1 FROM favorites WHERE articleId = articles.id AND userId = :viewerId) AS favorited,
  (SELECT count(*) FROM favorites WHERE articleId = articles.id) AS favoritesCount`

const WITH_AUTHORS = 'articles JOIN users ON users.id = authorId'

const MATCHES = `(:tag IS NULL OR :tag IN (SELECT value FROM json_each(tagList)))
  AND (:author IS NULL OR users.username = :author)
  AND (:followerId IS NULL OR authorId IN (SELECT userId FROM follows WHERE followerId = :followerId))
  AND (:favorited IS NULL OR articles.id IN (
    SELECT articleId FROM favorites JOIN users AS fans ON fans.id = userId WHERE fans.username = :favorited))`

/** The random end keeps two articles with one title apart, and any title apart from `/articles/feed`. */
function slugOf(title: string): string {
  const words = title
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g)
  return [...(words ?? []), randomBytes(5).toString('hex')].join('-')
}

const writeTags = (tags: string[]): string => JSON.stringify([...new Set(tags)])

export class Articles {
  readonly #database: DatabaseSync

  constructor(database: DatabaseSync) {
    this.#database = database
  }

  bySlug(slug: string): Owned | undefined {
    const row = this.#database.prepare('SELECT id, authorId FROM articles WHERE slug = ?').get(slug)
    return v.parse(v.optional(Owned), row)
  }

  view(id: number, viewerId: number | null = null): v.InferOutput<typeof Article> {
    const query = this.#database.prepare(`SELECT ${PREVIEW}, body FROM ${WITH_AUTHORS} WHERE articles.id = :id`)
    return v.parse(Article, query.get({ id, viewerId }))
  }

  list(
    search: Search,
    viewerId: number | null = null,
  ): { articles: v.InferOutput<typeof Preview>[]; articlesCount: number } {
    const { tag = null, author = null, favorited = null, followerId = null, limit, offset } = search
    const filter = { tag, author, favorited, followerId }
    const from = `FROM ${WITH_AUTHORS} WHERE ${MATCHES}`
    const rows = this.#database
      .prepare(`SELECT ${PREVIEW} ${from} ORDER BY articles.id DESC LIMIT :limit OFFSET :offset`)
      .all({ ...filter, viewerId, limit, offset })
    const counted = this.#database.prepare(`SELECT count(*) AS total ${from}`).get(filter)
    return { articles: v.parse(v.array(Preview), rows), articlesCount: Number(counted?.total) }
  }

  tags(): string[] {
    const query = 'SELECT value FROM articles, json_each(tagList) GROUP BY value ORDER BY count(*) DESC, value'
    return this.#database
      .prepare(query)
      .all()
      .map(({ value }) => `${value}`)
  }

  add(authorId: number, { title, description, body, tagList = [] }: Draft): number {
    const now = new Date().toISOString()
    const { lastInsertRowid } = this.#database
      .prepare(`INSERT INTO articles (authorId, slug, title, description, body, tagList, createdAt, updatedAt)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?)`)
      .run(authorId, slugOf(title), title, description, body, writeTags(tagList), now, now)
    return Number(lastInsertRowid)
  }

  /** Says whether the article was there. */
  update(id: number, { title, description, body, tagList }: Partial<Draft>): boolean {
    const { changes } = this.#database
      .prepare(`UPDATE articles SET slug = iif(title <> :title, :slug, slug), title = coalesce(:title, title),
        description = coalesce(:description, description), body = coalesce(:body, body),
        tagList = coalesce(:tagList, tagList), updatedAt = :now WHERE id = :id`)
      .run({
        id,
        slug: slugOf(title ?? ''),
        title: title ?? null,
        description: description ?? null,
        body: body ?? null,
        tagList: tagList ? writeTags(tagList) : null,
        now: new Date().toISOString(),
      })
    return changes > 0
  }

  remove(id: number): void {
    this.#database.prepare('DELETE FROM articles WHERE id = ?').run(id)
  }

  favorite(id: number, userId: number): void {
    this.#database.prepare('INSERT OR IGNORE INTO favorites VALUES (?, ?)').run(id, userId)
  }

  unfavorite(id: number, userId: number): void {
    this.#database.prepare('DELETE FROM favorites WHERE articleId = ? AND userId = ?').run(id, userId)
  }
}
