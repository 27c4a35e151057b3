// `request.url` is already absolute and normalised, so slicing it spares a `URL` object.

function upTo(text: string, mark: string): string {
  const end = text.indexOf(mark)
  return end < 0 ? text : text.slice(0, end)
}

export const pathOf = (url: string): string => upTo(upTo(url, '#'), '?').slice(url.indexOf('/', 8))

export const queryOf = (url: string): string => upTo(url, '#').slice(url.indexOf('?') + 1 || url.length)
