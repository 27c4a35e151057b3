// `request.url` is already absolute and normalised, so slicing it spares a `URL` object.

export function pathOf(url: string): string {
  const start = url.indexOf('/', 8)
  const end = url.search(/[?#]|$/)
  return start < 0 ? '/' : url.slice(start, end)
}

export function queryOf(url: string): string {
  const start = url.indexOf('?')
  const end = url.indexOf('#')
  return start < 0 ? '' : url.slice(start + 1, end < 0 ? undefined : end)
}
