import { z } from '@hono/zod-openapi'

export const Id = z.object({
  id: z.coerce
    .number()
    .int()
    .positive()
    .openapi({ param: { name: 'id', in: 'path' }, example: 1 }),
})

export const Book = z
  .object({
    id: z.number().int(),
    title: z.string().min(1).max(200).openapi({ description: 'As on the cover', example: 'Middlemarch' }),
    year: z.number().int().nullable(),
  })
  .openapi('Book')

export const NewBook = Book.omit({ id: true }).openapi('NewBook')

export const BookChange = NewBook.partial()
  .refine((change) => Object.keys(change).length > 0, 'Change at least one field')
  .openapi('BookChange')

export const BookSearch = z.object({
  title: z.string().optional().openapi({ description: 'A part of the title' }),
  limit: z.coerce.number().int().min(1).max(50).default(20),
})

export const Count = z.object({ total: z.number().int() })

export const Loan = z.object({ id: z.number().int(), reader: z.email(), book: Book }).openapi('Loan')

export const NewLoan = z.object({ reader: z.email(), bookId: z.number().int() }).openapi('NewLoan')

/** The body of a 422. */
export const Invalid = z
  .object({
    success: z.literal(false),
    issues: z.array(z.object({ code: z.string(), path: z.array(z.string()), message: z.string() })),
  })
  .openapi('Invalid')

/** The body of every other failure. */
export const Failure = z.object({ message: z.string() }).openapi('Failure')
