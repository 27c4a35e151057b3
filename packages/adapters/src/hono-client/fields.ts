import { jsonText } from './json-text.ts'
import { isStructured, singleText } from './value-text.ts'

type FormValue = string | Blob

function holds(value: unknown, isWanted: (part: unknown) => boolean): boolean {
  return isWanted(value) || (isStructured(value) && Object.values(value).some((part) => holds(part, isWanted)))
}

const isFile = (part: unknown): boolean => part instanceof Blob

/** Whether JSON text can stand for a value: a route reads it for all but a list of single values. */
function hasMembers(value: unknown): boolean {
  return Array.isArray(value) ? value.some(isStructured) : isStructured(value)
}

/** What field names cannot say, or say only for some schemas. */
function needsJson(part: unknown): boolean {
  if (!isStructured(part)) return part === null || part === ''
  const entries = Object.entries(part).filter(([, member]) => member !== undefined)
  return !entries.length || entries.some(([key]) => !/^[^[\]]+$/.test(key))
}

function toText(value: unknown, label: string): unknown {
  if (!isStructured(value)) return value === undefined ? value : singleText(value, label)
  if (Array.isArray(value)) return value.map((item) => toText(item, label))
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, toText(member, label)]))
}

/** A query for `toSearchParams`. An object is JSON text only where its brackets would lose a part of it. */
export function queryFields(query: object): object {
  return Object.fromEntries(
    Object.entries(query).map(([name, value]) => {
      const write = hasMembers(value) && holds(value, needsJson) ? jsonText : toText
      return [name, write(value, `query.${name}`)]
    }),
  )
}

function formEntries(name: string, value: unknown): [name: string, values: FormValue[]][] {
  if (value === undefined) return []
  const label = `form.${name}`
  if (hasMembers(value) && !holds(value, isFile)) return [[name, [jsonText(value, label)]]]

  const items = (Array.isArray(value) ? value : [value]).filter((item) => item !== undefined)
  // A lone `name=` would count as absent, so a list of one empty text gets an index.
  const isLoneEmpty = Array.isArray(value) && items.length === 1 && (items[0] ?? '') === ''
  if (isStructured(value) && (isLoneEmpty || items.some(isStructured))) {
    return Object.entries(value).flatMap(([key, member]) => formEntries(`${name}[${key}]`, member))
  }
  return [[name, items.map((item) => (item instanceof Blob ? item : singleText(item, label)))]]
}

/** A form for `hc`. An object is JSON text, unless it holds a file: then its members are fields of their own. */
export function formFields(form: object): Record<string, FormValue[]> {
  return Object.fromEntries(Object.entries(form).flatMap(([name, value]) => formEntries(name, value)))
}
