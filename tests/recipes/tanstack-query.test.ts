import { problem } from '@fetchsuite/core'
import { fieldErrors } from '@fetchsuite/core/client'
import { MutationObserver } from '@tanstack/react-query'
import { beforeEach, expect, test, vi } from 'vitest'
import { runSample } from './sample.ts'

const fetch = vi.fn()
vi.stubGlobal('fetch', fetch)
vi.stubGlobal('location', { origin: 'http://localhost' })
const { app, queryClient, notesQuery, addNote } = await runSample('docs/recipes.md', 'TanStack Query')

beforeEach(() => {
  queryClient.clear()
  fetch.mockReset().mockImplementation(app.request)
})

const add = (note) => new MutationObserver(queryClient, addNote).mutate(note)

test('a query is cached until a mutation makes it stale', async () => {
  const read = () => queryClient.fetchQuery({ ...notesQuery, staleTime: Number.POSITIVE_INFINITY })
  expect([await read(), await read()]).toEqual([[], []])
  expect(fetch).toHaveBeenCalledTimes(1)
  await add({ text: 'Ferns' })
  expect(await read()).toEqual([{ text: 'Ferns' }])
})

test('a refused mutation has the messages for its form', async () => {
  const error = await add({ text: '' }).catch((thrown) => thrown)
  expect(fieldErrors(error.problem, 'body')).toEqual({ text: [expect.any(String)] })
})

test.each([
  [403, 1],
  [503, 4],
])('a query that gets %i fails with that problem after %i calls', async (status, calls) => {
  fetch.mockImplementation(async () => problem(status).getResponse())
  await expect(queryClient.fetchQuery({ ...notesQuery, retryDelay: 0 })).rejects.toMatchObject({ problem: { status } })
  expect(fetch).toHaveBeenCalledTimes(calls)
})
