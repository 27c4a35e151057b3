import { randomBytes } from 'node:crypto'
import { DatabaseSync } from 'node:sqlite'
import * as v from 'valibot'

const TABLES = `
CREATE TABLE IF NOT EXISTS settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
CREATE TABLE IF NOT EXISTS users (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  username TEXT NOT NULL UNIQUE COLLATE NOCASE,
  email TEXT NOT NULL UNIQUE COLLATE NOCASE,
  passwordHash TEXT NOT NULL,
  bio TEXT,
  image TEXT
) STRICT;
CREATE TABLE IF NOT EXISTS follows (
  followerId INTEGER NOT NULL REFERENCES users,
  userId INTEGER NOT NULL REFERENCES users,
  PRIMARY KEY (followerId, userId)
) STRICT;
CREATE TABLE IF NOT EXISTS articles (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  authorId INTEGER NOT NULL REFERENCES users,
  slug TEXT NOT NULL UNIQUE,
  title TEXT NOT NULL,
  description TEXT NOT NULL,
  body TEXT NOT NULL,
  tagList TEXT NOT NULL,
  createdAt TEXT NOT NULL,
  updatedAt TEXT NOT NULL
) STRICT;
CREATE TABLE IF NOT EXISTS favorites (
  articleId INTEGER NOT NULL REFERENCES articles ON DELETE CASCADE,
  userId INTEGER NOT NULL REFERENCES users,
  PRIMARY KEY (articleId, userId)
) STRICT;
CREATE TABLE IF NOT EXISTS comments (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  articleId INTEGER NOT NULL REFERENCES articles ON DELETE CASCADE,
  authorId INTEGER NOT NULL REFERENCES users,
  body TEXT NOT NULL,
  createdAt TEXT NOT NULL
) STRICT;
CREATE INDEX IF NOT EXISTS commentsByArticle ON comments (articleId);
`

export function openDatabase(path: string): DatabaseSync {
  const database = new DatabaseSync(path)
  database.exec(`PRAGMA journal_mode = WAL; ${TABLES}`)
  return database
}

/** A secret that is made at the first start, so that tokens outlast a restart and no two installations share one. */
export function storedSecret(database: DatabaseSync): string {
  database.prepare("INSERT OR IGNORE INTO settings VALUES ('secret', ?)").run(randomBytes(32).toString('hex'))
  return v.parse(v.string(), database.prepare("SELECT value FROM settings WHERE name = 'secret'").get()?.value)
}
