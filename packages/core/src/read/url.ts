// `request.url` is already absolute and normalised, so slicing it spares a `URL` object.

export const pathOf = (url: string): string => url.slice(url.indexOf('/', 8), url.search(/[?#]|$/))

export const queryOf = (url: string): string => /^[^?#]*\??([^#]*)/.exec(url)?.[1] as string
