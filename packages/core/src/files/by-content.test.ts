import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { invalid, read, refused, serve } from '../../test/answers.ts'
import { inChunks, PNG, zip } from '../../test/files.ts'
import { bytes, compress, FORM_TYPE, field, file, latin1, multipart, post, utf16 } from '../../test/requests.ts'
import { byContent, streamBody } from '../files.ts'
import { formBody, jsonBody, parseForm } from '../index.ts'

const UNKNOWN = 'application/octet-stream'
const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document'
const HTML = '<!doctype html><script>alert(1)</script>'
const zeros = (count) => new Uint8Array(count)

const parts = { '[Content_Types].xml': `<Override ContentType="${DOCX}.main+xml"/>`, 'word/document.xml': '<w/>' }
const compound = bytes([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1], zeros(600))
const animated = bytes(PNG.subarray(0, 33), [0, 0, 0, 8], 'acTL', zeros(12), PNG.subarray(33))
const longPng = bytes(PNG.subarray(0, 33), [0, 0, 0x20, 0], 'iCCP', zeros(0x2004), PNG.subarray(33))

const FILES = [
  ['a PNG', PNG, 'image/png', 'image/png'],
  ['a PNG with no label', PNG, '', 'image/png'],
  ['a PNG under another label', PNG, 'text/csv', 'image/png'],
  ['a PNG with a long profile', longPng, '', 'image/png'],
  ['an animated PNG', animated, '', 'image/png'],
  ['an animated PNG that says so', animated, 'image/apng', 'image/apng'],
  ['a JPEG called a PNG', bytes([0xff, 0xd8, 0xff, 0xe0, 0, 16], 'JFIF', zeros(20)), 'image/png', 'image/jpeg'],
  ['a TIFF with its directory far in', bytes('II*\0', [0, 0, 0x10, 0], zeros(5000)), '', 'image/tiff'],
  ['a PDF that is all text', '%PDF-1.4\n1 0 obj\n', 'text/plain', 'application/pdf'],
  ['HTML called a PNG', HTML, 'image/png', UNKNOWN],
  ['HTML called a JPEG by a wrong name', HTML, 'image/jpg', UNKNOWN],
  ['HTML called a PDF', HTML, 'application/pdf', UNKNOWN],
  ['HTML called a zip as Windows does', HTML, 'application/x-zip-compressed', UNKNOWN],
  ['HTML called a Word file', HTML, 'application/msword', UNKNOWN],
  ['HTML behind the letters of a GIF', `GIF89a${HTML}`, 'image/gif', UNKNOWN],
  ['an empty file called a PNG', '', 'image/png', UNKNOWN],
  ['text with no label', 'a,b', '', UNKNOWN],
  ...['BMI,age', 'MZ,Mozambique', 'ID3,name', 'GIFT,to', 'MAC address', 'SQLi,n', 'AC1015,n', 'tax,free', '%PDF,n'].map(
    (line) => [`a CSV that begins ${line}`, `${line}\r\n${'1,2\r\n'.repeat(20)}`, 'text/csv', 'text/csv'],
  ),
  ['a CSV with a byte-order mark', '\ufeffBMW,3', 'text/csv', 'text/csv'],
  ['a CSV in Latin-1', latin1('BMW,M\xfcnchen'), 'text/csv', 'text/csv'],
  ['a CSV in UTF-16', utf16('\ufeffBMW,3'), 'text/csv', 'text/csv'],
  ['a CSV as Windows labels it', 'BMW,3', 'application/vnd.ms-excel', 'application/vnd.ms-excel'],
  ['binary data called a CSV', bytes([1, 2, 3, 0, 5]), 'text/csv', UNKNOWN],
  ['JSON', '{"a":1}', 'application/json', 'application/json'],
  ['an SVG', '<?xml version="1.0"?><svg/>', 'image/svg+xml', 'image/svg+xml'],
  ['XML with no declaration', '<a/>', 'application/xml', 'application/xml'],
  ['a calendar with no label', 'BEGIN:VCALENDAR\r\n', '', 'text/calendar'],
  ['a .docx called a zip', zip(parts), 'application/zip', DOCX],
  ['a .docx that begins with a thumbnail', zip({ 'docProps/a.jpeg': zeros(9000), ...parts }), '', DOCX],
  ['a zip called a .docx', zip({ 'a.txt': 'a' }), DOCX, 'application/zip'],
  ['a .doc', compound, 'application/msword', 'application/msword'],
  ['a .doc called a PNG', compound, 'image/png', 'application/x-cfb'],
  ['a gzip file', bytes([0x1f, 0x8b, 8], zeros(20)), '', 'application/gzip'],
].map(([title, content, label, type]) => ({ title, content: bytes(content), label, type }))

describe('in a form', () => {
  const form = (schema) => ({ body: formBody(schema, { fileType: byContent }) })

  test.each(FILES)('$title is $type', async ({ content, label, type }) => {
    const { f } = await read(form(v.object({ f: v.file() })), multipart([file('f', 'a.bin', content, label)]))
    expect([f.name, f.type, new Uint8Array(await f.arrayBuffer())]).toEqual(['a.bin', type, content])
  })

  test.each([
    ['valibot', v.object({ n: v.number(), f: v.array(v.pipe(v.file(), v.mimeType(['image/png']))) })],
    ['zod', z.object({ n: z.number(), f: z.array(z.file().mime(['image/png'])) })],
  ])("%s's check of a media type is a check of each file's content", async (_library, schema) => {
    const files = [file('f', 'a', PNG, 'text/plain'), file('f', 'b.png', HTML, 'image/png')]
    expect(await read(form(schema), multipart([field('n', '1'), ...files]))).toEqual(
      invalid(expect.stringMatching(/^#\/f\/1 /)),
    )
  })

  test('a form without files is read as ever', async () => {
    expect(await read(form(v.object({ n: v.number() })), post('n=1', FORM_TYPE))).toEqual({ n: 1 })
  })

  test('it works without a schema, and in parseForm', async () => {
    const request = () => multipart([file('f', 'a', PNG)])
    expect((await read({ body: formBody({ fileType: byContent }) }, request())).f.type).toBe('image/png')
    expect((await parseForm(request(), v.object({ f: v.file() }), { fileType: byContent })).f.type).toBe('image/png')
  })
})

describe('in a stream', () => {
  const echo = async ({ body, reply }) => reply.ok([body.type, [...(await new Response(body.stream).bytes())]])
  const labelled = (label) => (label ? { 'content-type': label } : {})
  const png = streamBody({ maxBytes: 1000, mediaTypes: ['image/png'], fileType: byContent })

  test.each(FILES)('$title is $type however it is cut', async ({ content, label, type }) => {
    for (const size of [3, 4100, 1e6]) {
      const body = streamBody({ maxBytes: 1e6, fileType: byContent })
      const { json } = await serve({ body }, echo, post(inChunks(content, size), labelled(label)))
      expect(json.data).toEqual([type, [...content]])
    }
  })

  test.each(['', UNKNOWN, 'text/plain'])('a PNG labelled "%s" passes a check for PNG', async (label) => {
    const body = [jsonBody(), png]
    expect((await serve({ body }, echo, post(inChunks(PNG, 1), labelled(label)))).json.data[0]).toBe('image/png')
  })

  test('HTML labelled as a PNG never reaches the handler', async () => {
    expect(await read({ body: png }, post(HTML, labelled('image/png')))).toEqual(refused(415, /content.*image\/png/))
  })

  test('a compressed body has the type of what it holds', async () => {
    const request = post(await compress(PNG, 'gzip'), { 'content-encoding': 'gzip' })
    expect((await serve({ body: png }, echo, request)).json.data).toEqual(['image/png', [...PNG]])
  })
})
