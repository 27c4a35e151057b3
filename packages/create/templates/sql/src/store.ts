import * as v from 'valibot'
import { Note, type NoteStore } from './notes.ts'

/** Runs one statement with its values bound, and gives its rows. */
type Query = (sql: string, ...values: (string | number)[]) => Promise<unknown[]>

export function sqlStore(query: Query): NoteStore {
  return {
    async add({ text }) {
      const [row] = await query('INSERT INTO notes (text) VALUES (?) RETURNING id, text', text)
      return v.parse(Note, row)
    },
    async find(id) {
      const [row] = await query('SELECT id, text FROM notes WHERE id = ?', id)
      return v.parse(v.optional(Note), row)
    },
    async list(limit) {
      return v.parse(v.array(Note), await query('SELECT id, text FROM notes ORDER BY id DESC LIMIT ?', limit))
    },
  }
}
