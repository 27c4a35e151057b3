import * as v from 'valibot'

/** What a caller sends. */
export const NewNote = v.object({ text: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(1000)) })
export type NewNote = v.InferOutput<typeof NewNote>

export const NoteId = v.pipe(v.number(), v.safeInteger(), v.minValue(1))

/** What a caller gets. A field that is not named here never leaves, whatever the store returns. */
export const Note = v.pipe(v.object({ id: NoteId, text: v.string() }), v.title('Note'))
export type Note = v.InferOutput<typeof Note>

export interface NoteStore {
  add(note: NewNote): Promise<Note>
  find(id: number): Promise<Note | undefined>
  /** The newest first. */
  list(limit: number): Promise<Note[]>
}
