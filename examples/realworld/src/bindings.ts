import type { DatabaseSync } from 'node:sqlite'
import { Articles } from './store/articles.ts'
import { Comments } from './store/comments.ts'
import { storedSecret } from './store/database.ts'
import { Users } from './store/users.ts'
import { Tokens } from './tokens.ts'

/** What the routes and guards get as `c.env`. */
export interface Bindings {
  users: Users
  articles: Articles
  comments: Comments
  tokens: Tokens
}

export type Env = { Bindings: Bindings }

export function createBindings(database: DatabaseSync, secret?: string): Bindings {
  return {
    users: new Users(database),
    articles: new Articles(database),
    comments: new Comments(database),
    tokens: new Tokens(secret || storedSecret(database)),
  }
}
