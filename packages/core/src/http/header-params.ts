/** Splits `a=1; b="2"` into pairs. A quoted value comes without its quotes, and with the escapes that match undone. */
function splitParams(header: string, escapes = /\\(.)/g): [name: string, value: string][] {
  const pairs = header.matchAll(/(?:^|;)([^;=]+)=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/g)
  return Array.from(pairs, ([, name = '', quoted, token = '']) => [
    name.trim(),
    quoted?.replace(escapes, '$1') ?? token.trim(),
  ])
}

/** A Content-Type in lower case, without its parameters. */
export const mediaTypeOf = (contentType: string): string => contentType.replace(/;.*/, '').trim().toLowerCase()

export const isJsonType = (contentType: string): boolean =>
  /^[\w.+-]+\/(?:[\w.+-]+\+)?json(?:;[ -~]*)?$/i.test(contentType)

/** One parameter of a media type or a disposition, whose names match in any case. */
export function paramOf(header: string, name: string, escapes?: RegExp): string | undefined {
  return header.includes('=')
    ? splitParams(header, escapes).find(([key]) => key.toLowerCase() === name)?.[1]
    : undefined
}

/**
 * Reads the `name=value` pairs of a header, which semicolons part. A value may be a quoted string. A part without `=`
 * is skipped, and of two pairs with one name the first wins.
 *
 * @example
 * parseHeaderParams('token=abc; note="a;b"') // { token: 'abc', note: 'a;b' }
 */
export function parseHeaderParams(header: string | null | undefined): Record<string, string> {
  const params = new Map<string, string>()
  for (const [name, value] of splitParams(header ?? '')) if (name && !params.has(name)) params.set(name, value)
  return Object.fromEntries(params)
}
