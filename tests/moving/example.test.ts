import { describe, expect, test, vi } from 'vitest'
import { createApp as after } from '../../examples/moving/after.ts'
import { createApp as before } from '../../examples/moving/before.ts'
import { Library } from '../../examples/moving/library.ts'
import { expectDescribed, lint } from '../openapi/contract.ts'

const emma = { id: 1, title: 'Emma', year: 1815 }
const odyssey = { id: 2, title: 'The Odyssey', year: null }
const loan = { id: 1, reader: 'ada@example.com', book: emma }

function stocked() {
  const library = new Library()
  for (const book of [emma, odyssey]) library.books.add(() => ({ ...book }))
  library.loans.add(() => loan)
  return library
}

function send(app, line: string, body?: unknown) {
  const [method, path] = line.split(' ')
  const text = typeof body === 'string' ? body : JSON.stringify(body)
  return app.request(path, { method, ...(text && { body: text, headers: { 'content-type': 'application/json' } }) })
}

const documentOf = async (createApp) => (await createApp().request('/doc')).json()
const done = (result, more = {}) => ({ success: true, result, ...more })
const refused = (code, path, message = expect.any(String)) => ({ success: false, issues: [{ code, path, message }] })

describe.each([
  ['before', before],
  ['after', after],
])('the API %s the move', (_name, createApp) => {
  test.each([
    ['GET /books', undefined, 200, done([emma, odyssey], { result_info: { total: 2 } })],
    ['GET /books?limit=1', undefined, 200, done([emma], { result_info: { total: 2 } })],
    ['GET /books?title=Od', undefined, 200, done([odyssey], { result_info: { total: 1 } })],
    ['GET /books?limit=51', undefined, 422, refused('too_big', ['limit'], 'Too big: expected number to be <=50')],
    ['GET /books/1', undefined, 200, done(emma)],
    ['GET /books/9', undefined, 404, { message: 'No such book' }],
    ['GET /books/0', undefined, 422, refused('too_small', ['id'])],
    ['GET /books/one', undefined, 422, refused('invalid_type', ['id'])],
    ['POST /books', { title: 'Kim', year: 1901, id: 7 }, 201, done({ id: 3, title: 'Kim', year: 1901 })],
    ['POST /books', { year: 1901 }, 422, refused('invalid_type', ['title'])],
    ['POST /books', { title: '', year: 1901 }, 422, refused('too_small', ['title'])],
    ['POST /books', { title: 'Kim', year: '1901' }, 422, refused('invalid_type', ['year'])],
    ['PATCH /books/1', { year: 1816 }, 200, done({ ...emma, year: 1816 })],
    ['PATCH /books/1', {}, 422, refused('custom', [], 'Change at least one field')],
    ['PATCH /books/9', { year: 1816 }, 404, { message: 'No such book' }],
    ['GET /loans', undefined, 200, done([loan])],
    ['GET /loans/1', undefined, 200, done(loan)],
    ['POST /loans', { reader: loan.reader, bookId: 2 }, 201, done({ ...loan, id: 2, book: odyssey })],
    ['POST /loans', { reader: 'ada', bookId: 2 }, 422, refused('invalid_format', ['reader'])],
    ['DELETE /loans/1', undefined, 204, null],
    ['DELETE /loans/9', undefined, 404, { message: 'No such loan' }],
  ])('answers %s %j with %i, as its document says', async (line, body, status, expected) => {
    const document = await documentOf(createApp)
    const [method, path] = line.toLowerCase().split(/[ ?]/)
    const operation = document.paths[path.replace(/(?<=.\/).+/, '{id}')][method]
    const response = await send(createApp(stocked()), line, body)
    expect([response.status, response.body && (await expectDescribed(document, operation, response))]).toEqual([
      status,
      expected,
    ])
  })

  test.each([
    ['GET /shelves', undefined, 404],
    ['PUT /books/1', {}, 404],
    ['POST /books', '{', 400],
  ])('answers %s %j with %i and a message', async (line, body, status) => {
    const response = await send(createApp(), line, body)
    expect([response.status, await response.json()]).toEqual([status, { message: expect.any(String) }])
  })

  test('leaves a fault to its own onError', async ({ onTestFinished }) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const fault = new Error('The disk is full')
    const library = new Library()
    library.search = () => {
      throw fault
    }
    const response = await send(createApp(library), 'GET /books')
    expect([response.status, await response.json()]).toEqual([500, { message: 'Internal Server Error' }])
    expect(logged.mock.calls).toEqual([[fault]])
  })
})

describe('the document of the half-moved API', () => {
  const labelsOf = ({ paths }) =>
    Object.entries(paths)
      .flatMap(([path, item]) =>
        Object.entries(item).map(([method, { operationId, summary, tags, 'x-audience': audience }]) =>
          JSON.stringify([path, method, operationId, summary, tags, audience]),
        ),
      )
      .sort()

  test('is valid', async () => {
    expect(await lint(await documentOf(after))).toEqual([])
  })

  test('has the same operations and the same names for its schemas', async () => {
    const [old, moved] = [await documentOf(before), await documentOf(after)]
    expect(labelsOf(moved)).toEqual(labelsOf(old))
    expect(Object.keys(moved.components.schemas).sort()).toEqual(Object.keys(old.components.schemas).sort())
    expect(moved.paths['/loans']).toEqual(old.paths['/loans'])
  })

  test('keeps the labels of fields and parameters', async () => {
    const { components, paths } = await documentOf(after)
    expect(components.schemas.NewBook.properties.title.description).toBe('As on the cover')
    expect(paths['/books'].get.parameters).toMatchObject([
      { name: 'title', description: 'A part of the title' },
      { name: 'limit', schema: { type: 'integer', maximum: 50, default: 20 } },
    ])
  })

  test('is shown at /reference', async () => {
    expect(await (await after().request('/reference')).text()).toContain('Lending library')
  })
})
