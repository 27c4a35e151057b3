import type { Note, NoteStore } from './notes.ts'

export const LAST_ID = ['last-note-id']

export function kvStore(kv: Deno.Kv): NoteStore {
  return {
    async add({ text }) {
      // The commit fails if another request has taken the id in the meantime.
      while (true) {
        const last = await kv.get<number>(LAST_ID)
        if (last.value === null) throw new Error('The database has not been migrated.')
        const note = { id: last.value + 1, text }
        const { ok } = await kv.atomic().check(last).set(LAST_ID, note.id).set(['notes', note.id], note).commit()
        if (ok) return note
      }
    },
    async find(id) {
      return (await kv.get<Note>(['notes', id])).value ?? undefined
    },
    list(limit) {
      return Array.fromAsync(kv.list<Note>({ prefix: ['notes'] }, { limit, reverse: true }), ({ value }) => value)
    },
  }
}
