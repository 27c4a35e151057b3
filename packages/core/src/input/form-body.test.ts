import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { invalid, read, refused } from '../../test/answers.ts'
import { bytes, FORM_TYPE, field, file, latin1, multipart, post } from '../../test/requests.ts'
import { formBody } from '../index.ts'

const Upload = v.object({
  name: v.optional(v.string()),
  age: v.optional(v.number()),
  cv: v.optional(v.pipe(v.file(), v.maxSize(5), v.mimeType(['text/plain']))),
  photos: v.optional(v.array(v.file())),
})
const spec = { body: formBody(Upload) }

describe('an urlencoded form', () => {
  const inCharset = (text, charset) =>
    post(text, { 'content-type': `${FORM_TYPE['content-type']}; charset=${charset}` })

  test.each([
    ['escaped UTF-8', 'name=Zo%C3%AB', 'utf-8', 'Zoë'],
    ['raw UTF-8', 'name=Zoë', 'utf-8', 'Zoë'],
    ['escaped Latin-1', 'name=Zo%EB+L', 'iso-8859-1', 'Zoë L'],
    ['raw Latin-1', latin1('name=Zoë'), 'iso-8859-1', 'Zoë'],
    ['Shift_JIS with a bare second byte', 'name=%83A', 'shift_jis', 'ア'],
  ])('in %s is decoded', async (_name, text, charset, name) => {
    expect(await read(spec, inCharset(text, charset))).toEqual({ name })
  })

  test('has an invalid escape refused at its field, unless that is dropped', async () => {
    expect(await read(spec, post('name=Zo%EB', FORM_TYPE))).toEqual(invalid('#/name encoding'))
    expect(await read(spec, post('name=Ada&other=%EB&%EB=1', FORM_TYPE))).toEqual({ name: 'Ada' })
  })

  test.each(['{"name":"Ada"}', ' [{"name":"Ada"}]'])('that is really the JSON %s is refused', async (text) => {
    expect(await read(spec, post(text, FORM_TYPE))).toEqual(refused(415, /JSON.*Content-Type/))
  })

  test('without a schema gives text, and a list for a repeat', async () => {
    expect(await read({ body: formBody() }, post('a=1&b=2&b=3&c=', FORM_TYPE))).toEqual({
      a: '1',
      b: ['2', '3'],
      c: '',
    })
  })

  test('takes an untouched file input for absent', async () => {
    expect(await read(spec, post('name=Ada&cv=', FORM_TYPE))).toEqual({ name: 'Ada' })
  })
})

describe('a multipart form', () => {
  test('gives converted fields and whole files', async () => {
    const content = bytes([0, 255, 13, 10], '--B1', [13, 10])
    const { age, photos } = await read(
      spec,
      multipart([field('age', '36'), file('photos', 'é.png', content, 'image/png')]),
    )
    expect([age, photos[0].name, photos[0].type]).toEqual([36, 'é.png', 'image/png'])
    expect(new Uint8Array(await photos[0].arrayBuffer())).toEqual(content)
  })

  test('reads what the runtime’s own FormData writes', async () => {
    const data = new FormData()
    data.append('name', 'Zoë')
    data.append('photos', new File(['a'], 'say "hi".txt'))
    data.append('photos', new File([], 'empty.txt'))
    const { name, photos } = await read(spec, new Request('http://localhost/', { method: 'POST', body: data }))
    expect([name, ...photos.map((photo) => photo.name)]).toEqual(['Zoë', 'say "hi".txt', 'empty.txt'])
  })

  test('takes an untouched file input for absent', async () => {
    const parts = [file('cv', '', '', 'application/octet-stream'), file('photos', '', ''), field('name', 'Ada')]
    expect(await read(spec, multipart(parts))).toEqual({ name: 'Ada' })
  })

  test.each([
    ['filename=a.txt', 'a.txt'],
    ['filename="C:\\Users\\ada\\a.txt"', 'a.txt'],
    ['filename="../../etc/a.txt"', 'a.txt'],
    ["filename*=utf-8''a%00%0A.txt", 'a%00%0A.txt'],
    ['filename=".."', 'file'],
    ['filename="a;b=\\"c\\".txt"', 'a;b="c".txt'],
    ['filename="100%25.txt"', '100%25.txt'],
    ['FILENAME="=?utf-8?B?w6k=?="; filename*=utf-8\'\'%C3%A9.txt', 'é.txt'],
  ])('reads %s as %s', async (parameter, name) => {
    const part = [`content-disposition: form-data; name=photos; ${parameter}`, 'x']
    expect((await read(spec, multipart([part], 'Multipart/Form-Data; boundary="B0"'))).photos[0].name).toBe(name)
  })

  test('locates a failed check on a file', async () => {
    expect(await read(spec, multipart([file('cv', 'a.txt', 'too long')]))).toEqual(invalid('#/cv max_size'))
    expect(await read(spec, multipart([file('cv', 'a.png', 'x', 'image/png')]))).toEqual(invalid('#/cv mime_type'))
  })

  test('gives a file its media type without parameters', async () => {
    const { photos } = await read(spec, multipart([file('photos', 'a.csv', 'x', 'Text/CSV; charset=UTF-8')]))
    expect(photos[0].type).toBe('text/csv')
  })

  test('refuses a file for an object', async () => {
    const body = formBody(v.object({ a: v.object({ x: v.optional(v.number()) }) }))
    expect(await read({ body }, multipart([file('a', 'blob', '{"x":1}')]))).toEqual(invalid('#/a object'))
  })

  test('refuses a file for a text, a text for a file, and two files for one', async () => {
    const cv = file('cv', 'a.txt', 'x')
    expect(await read(spec, multipart([file('name', 'a.txt', 'x')]))).toEqual(invalid('#/name string'))
    expect(await read(spec, multipart([field('cv', 'a.txt')]))).toEqual(invalid('#/cv file'))
    expect(await read(spec, multipart([cv, cv]))).toEqual(invalid('#/cv single_value'))
  })

  test('decodes a field by its own charset, or the form’s', async () => {
    const [headers] = field('name', '')
    const own = [`${headers}\r\nContent-Type: text/plain; charset=iso-8859-1`, latin1('Zoë')]
    const plain = field('name', latin1('Zoë'))
    expect(await read(spec, multipart([own]))).toEqual({ name: 'Zoë' })
    expect(await read(spec, multipart([field('_charset_', 'iso-8859-1'), plain]))).toEqual({ name: 'Zoë' })
    expect(await read(spec, multipart([plain]))).toEqual(invalid('#/name encoding'))
  })

  test.each([
    ['no boundary', () => multipart([field('name', 'Ada')], 'multipart/form-data'), /boundary/],
    ['another boundary', () => multipart([field('name', 'Ada')], 'multipart/form-data; boundary=B1'), /boundary/],
    ['a part without a name', () => multipart([['Content-Type: text/plain', 'x']]), /name/],
    ['a name that is not UTF-8', () => multipart([[latin1(field('é', '')[0]), 'x']]), /UTF-8/],
    ['too many parts', () => multipart(Array(1001).fill(field('x', '1'))), /1000/],
    [
      'no end',
      () => post(`--B0\r\n${field('name', '')[0]}\r\n\r\nAd`, { 'content-type': 'multipart/form-data; boundary=B0' }),
      /cut short/,
    ],
  ])('with %s is refused', async (_name, request, cause) => {
    expect(await read(spec, request())).toEqual(refused(400, cause))
  })

  test('may be 10 MiB', async () => {
    const upload = (size) => read(spec, multipart([file('photos', 'a.bin', new Uint8Array(size))]))
    expect((await upload(10_000_000)).photos[0].size).toBe(10_000_000)
    expect(await upload(10_485_760)).toEqual(refused(413, /10485760/))
  })
})
