/** `HeadersInit`, which is no global without the DOM's types. */
export type GivenHeaders = NonNullable<ResponseInit['headers']>

export type HeaderList = [name: string, value: string][]

/**
 * A new list with `added` on top of `list`. A header replaces one of the same name, except that cookies add up. All but
 * printable ASCII is percent-encoded, so that no text can end a header or start another.
 */
export function addHeaders(list: HeaderList, added: GivenHeaders | undefined): HeaderList {
  if (!added) return list
  const pairs = Array.from(Symbol.iterator in added ? added : Object.entries(added), ([name, value]): HeaderList[0] => [
    name.toLowerCase(),
    `${value}`.toWellFormed().replace(/[^\t -~]+/g, encodeURI),
  ])
  return [...list.filter(([name]) => name === 'set-cookie' || !pairs.some(([other]) => other === name)), ...pairs]
}
