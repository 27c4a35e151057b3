import { createRoute, OpenAPIHono, z } from '@hono/zod-openapi'
import type { Library } from './library.ts'
import { invalid, json, missing, success } from './openapi-hono.ts'
import { Id, Loan, NewLoan } from './schemas.ts'

const tags = ['loans']

/** The half that has not moved. */
export const loanRoutes = ({ books, loans }: Library) =>
  new OpenAPIHono()
    .openapi(
      createRoute({
        method: 'get',
        path: '/',
        operationId: 'listLoans',
        summary: 'List the loans',
        tags,
        responses: { 200: json(success(z.array(Loan)), 'The loans') },
      }),
      (c) => c.json({ success: true as const, result: loans.all() }, 200),
    )
    .openapi(
      createRoute({
        method: 'post',
        path: '/',
        operationId: 'lendBook',
        summary: 'Lend a book',
        tags,
        request: { body: { ...json(NewLoan, 'Who takes what'), required: true } },
        responses: { 201: json(success(Loan), 'The loan'), 404: missing, 422: invalid },
      }),
      (c) => {
        const { reader, bookId } = c.req.valid('json')
        const book = books.get(bookId)
        return c.json({ success: true as const, result: loans.add((id) => ({ id, reader, book })) }, 201)
      },
    )
    .openapi(
      createRoute({
        method: 'get',
        path: '/{id}',
        operationId: 'getLoan',
        summary: 'Read a loan',
        tags,
        request: { params: Id },
        responses: { 200: json(success(Loan), 'The loan'), 404: missing, 422: invalid },
      }),
      (c) => c.json({ success: true as const, result: loans.get(c.req.valid('param').id) }, 200),
    )
    .openapi(
      createRoute({
        method: 'delete',
        path: '/{id}',
        operationId: 'endLoan',
        summary: 'Take a book back',
        tags,
        request: { params: Id },
        responses: { 204: { description: 'The book is back' }, 404: missing, 422: invalid },
      }),
      (c) => {
        loans.remove(c.req.valid('param').id)
        return c.body(null, 204)
      },
    )
