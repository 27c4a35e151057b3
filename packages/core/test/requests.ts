export const JSON_TYPE = { 'content-type': 'application/json' }
export const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' }

export const get = (path = '/', headers = {}) => new Request(`http://localhost${path}`, { headers })

/** Text is sent as bytes, so that no runtime adds a Content-Type of its own. */
export function post(body, headers = JSON_TYPE, path = '/') {
  const init = { method: 'POST', headers, body: typeof body === 'string' ? bytes(body) : body, duplex: 'half' }
  return new Request(`http://localhost${path}`, init)
}

/** Joins text, as UTF-8, and lists of bytes. */
export function bytes(...parts) {
  const chunks = parts.map((part) => (typeof part === 'string' ? new TextEncoder().encode(part) : part))
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    joined.set(chunk, offset)
    offset += chunk.length
  }
  return joined
}

export const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0))

export function utf16(text, littleEndian = true) {
  const view = new DataView(new ArrayBuffer(text.length * 2))
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian)
  return new Uint8Array(view.buffer)
}

export async function compress(text, format) {
  const stream = new Response(bytes(text)).body.pipeThrough(new CompressionStream(format))
  return new Uint8Array(await new Response(stream).arrayBuffer())
}

/** A request from `[headers, content]` parts. */
export function multipart(parts, contentType = 'multipart/form-data; boundary=B0') {
  const chunks = parts.flatMap(([headers, content]) => ['--B0\r\n', headers, '\r\n\r\n', content, '\r\n'])
  return post(bytes(...chunks, '--B0--\r\n'), { 'content-type': contentType })
}

export const field = (name, content) => [`Content-Disposition: form-data; name="${name}"`, content]

export const file = (name, fileName, content, type = 'text/plain') => [
  `Content-Disposition: form-data; name="${name}"; filename="${fileName}"\r\nContent-Type: ${type}`,
  content,
]
