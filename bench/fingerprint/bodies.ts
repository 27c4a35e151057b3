/** A body for a route of the app. */
export interface Sample {
  title: string
  route: 'users' | 'json' | 'form' | 'bytes'
  type: string
  body: string
}

const SIZE = 1_000_000

/** As many items as fit in `size` bytes. */
function filled(itemAt: (index: number) => string, separator = ',', size = SIZE): string {
  const items: string[] = []
  for (let length = 0; length < size; length += (items.at(-1)?.length ?? 0) + separator.length)
    items.push(itemAt(items.length))
  return items.join(separator)
}

const user = (index: number): string =>
  JSON.stringify({ name: `Example User ${index}`, email: `user${index}@example.com`, age: index % 90, active: true })

const json = (title: string, body: string, route: Sample['route'] = 'json'): Sample => ({
  title,
  route,
  type: 'application/json',
  body,
})

const form = (title: string, body: string): Sample => ({
  title,
  route: 'form',
  type: 'application/x-www-form-urlencoded',
  body,
})

function files(title: string, count: number, size: number): Sample {
  const part = (index: number): string =>
    `--cut\r\nContent-Disposition: form-data; name="f${index}"; filename="${index}.txt"\r\n\r\n${'x'.repeat(size)}\r\n`
  const body = `${Array.from({ length: count }, (_, index) => part(index)).join('')}--cut--\r\n`
  return { title, route: 'form', type: 'multipart/form-data; boundary=cut', body }
}

export const SAMPLES: Sample[] = [
  json('One user', `[${user(1)}]`, 'users'),
  json('Users, 100 KB', `[${filled(user, ',', 100_000)}]`, 'users'),
  json('Digits', `[${filled((index) => `${index % 10}`)}]`),
  json('Fractions', `[${filled((index) => `${Math.sin(index)}`)}]`),
  json('Short strings', `[${filled((index) => `"s${index}"`)}]`),
  json('One string', `"${'x'.repeat(SIZE)}"`),
  json('Empty lists', `[${filled(() => '[]')}]`),
  json('Small objects', `[${filled(() => '{"b":1,"a":2}')}]`),
  json('Objects that all differ', `[${filled((index) => `{"k${index}":1}`)}]`),
  json('One wide object', `{${filled((index) => `"k${(index * 7919) % 1_000_003}":1`)}}`),
  form(
    'A form of 900 fields',
    filled((index) => `f${(index * 7919) % 1009}=${'x'.repeat(100)}`, '&', 95_000),
  ),
  form('A form of escapes', `note=${'%C3%A9'.repeat(SIZE / 6)}`),
  files('900 small files', 900, 100),
  files('One file of 8 MB', 1, 8 * SIZE),
  { title: 'Bytes', route: 'bytes', type: 'application/octet-stream', body: 'x'.repeat(SIZE) },
]
