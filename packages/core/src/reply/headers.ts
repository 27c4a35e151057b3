export type HeaderList = [name: string, value: string][]

/** Percent-encodes all but printable ASCII, so that no text can end a header or start another. */
function toHeaderValue(text: string): string {
  return `${text}`.toWellFormed().replace(/[^\t -~]+/g, encodeURIComponent)
}

/** A new list with `added` on top of `list`. A header replaces one of the same name, except that cookies add up. */
export function addHeaders(list: HeaderList, added: HeadersInit | undefined): HeaderList {
  if (!added) return list
  const pairs = Array.from(Symbol.iterator in added ? added : Object.entries(added), ([name, value]): HeaderList[0] => [
    name.toLowerCase(),
    toHeaderValue(value),
  ])
  const isKept = ([name]: HeaderList[0]): boolean => name === 'set-cookie' || !pairs.some(([other]) => other === name)
  return [...list.filter(isKept), ...pairs]
}
