import type { UserRecord } from '../store/user-store.ts'

/** A spreadsheet runs a cell that starts like this as a formula. Some skip spaces first, or take the full-width signs. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/

/** RFC 4180's quotes keep a text in one cell, and a leading apostrophe keeps it text. */
function textCell(text: string): string {
  return `"${FORMULA_START.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`
}

/** The public fields of users, under a line of their names. No schema filters a text, so they are picked here. */
export async function toCsv(users: AsyncIterable<Pick<UserRecord, 'id' | 'name' | 'email' | 'role'>>): Promise<string> {
  let csv = 'id,name,email,role\r\n'
  for await (const { id, name, email, role } of users) csv += `${id},${textCell(name)},${textCell(email)},${role}\r\n`
  return csv
}
