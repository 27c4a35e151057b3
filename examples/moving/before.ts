import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import { Library } from './library.ts'
import { loanRoutes } from './loans.ts'
import { createShell, info, invalid, json, missing, success } from './openapi-hono.ts'
import { Book, BookChange, BookSearch, Count, Id, NewBook } from './schemas.ts'

const tags = ['books']

const bookRoutes = (library: Library) =>
  new OpenAPIHono()
    .openapi(
      createRoute({
        method: 'get',
        path: '/',
        operationId: 'listBooks',
        summary: 'Search the books',
        tags,
        request: { query: BookSearch },
        responses: { 200: json(success(z.array(Book)).extend({ result_info: Count }), 'The books'), 422: invalid },
      }),
      (c) => {
        const { title, limit } = c.req.valid('query')
        const found = library.search(title)
        return c.json(
          { success: true as const, result: found.slice(0, limit), result_info: { total: found.length } },
          200,
        )
      },
    )
    .openapi(
      createRoute({
        method: 'post',
        path: '/',
        operationId: 'addBook',
        summary: 'Add a book',
        tags,
        'x-audience': 'staff',
        request: { body: { ...json(NewBook, 'The book'), required: true } },
        responses: { 201: json(success(Book), 'The book'), 422: invalid },
      }),
      (c) =>
        c.json({ success: true as const, result: library.books.add((id) => ({ id, ...c.req.valid('json') })) }, 201),
    )
    .openapi(
      createRoute({
        method: 'get',
        path: '/{id}',
        operationId: 'getBook',
        summary: 'Read a book',
        tags,
        request: { params: Id },
        responses: { 200: json(success(Book), 'The book'), 404: missing, 422: invalid },
      }),
      (c) => c.json({ success: true as const, result: library.books.get(c.req.valid('param').id) }, 200),
    )
    .openapi(
      createRoute({
        method: 'patch',
        path: '/{id}',
        operationId: 'changeBook',
        summary: 'Change a book',
        tags,
        request: { params: Id, body: { ...json(BookChange, 'The fields to change'), required: true } },
        responses: { 200: json(success(Book), 'The book'), 404: missing, 422: invalid },
      }),
      (c) => {
        const book = library.books.get(c.req.valid('param').id)
        return c.json({ success: true as const, result: Object.assign(book, c.req.valid('json')) }, 200)
      },
    )

/** The API on @hono/zod-openapi alone. */
export function createApp(library = new Library()) {
  const app = createShell()
  app.doc31('/doc', { openapi: '3.1.0', info })
  return app.route('/books', bookRoutes(library)).route('/loans', loanRoutes(library))
}
