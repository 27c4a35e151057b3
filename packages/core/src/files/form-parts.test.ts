import * as v from 'valibot'
import { expect, test } from 'vitest'
import { invalid, read } from '../../test/answers.ts'
import { file, multipart } from '../../test/requests.ts'
import { byContent } from '../files.ts'
import { formBody } from '../index.ts'

const sending = (a, part) => read({ body: formBody(v.object({ a }), { fileType: byContent }) }, multipart([part]))

test.each(['', '; filename=""'])('a part with no file name (%s) is judged by its content too', async (name) => {
  const part = (content) => [
    `Content-Disposition: form-data; name="a"${name}\r\nContent-Type: application/pdf`,
    content,
  ]
  const Pdf = v.pipe(
    v.file(),
    v.mimeType(['application/pdf']),
    v.transform(({ type }) => type),
  )
  expect(await sending(Pdf, part('<script>alert(1)</script>'))).toEqual(invalid('#/a mime_type'))
  expect(await sending(Pdf, part('%PDF-1.7'))).toEqual({ a: 'application/pdf' })
})

test('JSON in a Blob is still read as JSON', async () => {
  const part = file('a', 'blob', '{"n":1}', 'application/json')
  expect(await sending(v.object({ n: v.number() }), part)).toEqual({ a: { n: 1 } })
})
