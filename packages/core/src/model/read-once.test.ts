import { expect, test } from 'vitest'
import { list, type Model, scalar } from './model.ts'
import { readOnce } from './read-once.ts'

interface Link {
  readonly next?: Link
}

function reader() {
  const modelOf = readOnce(({ next }: Link): Model => (next ? list(modelOf(next)) : scalar('string')))
  return modelOf
}

function chainOf(length: number, end: Link = {}): Link {
  return Array.from({ length }).reduce<Link>((next) => ({ next }), end)
}

/** How many lists are inside each other, and what the innermost holds. */
function unrolled(model: Model | undefined): [depth: number, end: Model | undefined] {
  let depth = 0
  for (; model?.type === 'list'; model = model.rest) depth++
  return [depth, model]
}

test('a chain that is deeper than the call stack is read whole', () => {
  expect(unrolled(reader()(chainOf(30_000)))).toEqual([30_000, scalar('string')])
})

test('a long ring ends where it meets its start', () => {
  const end: { next?: Link } = {}
  end.next = chainOf(5000, end)
  const model = reader()(end.next)
  const [depth, last] = unrolled(model)
  expect([depth, last?.type === 'lazy' && last.target(undefined) === model]).toEqual([5001, true])
})

test.each([0, 1000])('a node that fails %i deep leaves nothing half read', (length) => {
  let isReady = false
  const chain = chainOf(length, {
    get next() {
      if (!isReady) throw new Error('Not yet.')
      return undefined
    },
  })
  const modelOf = reader()
  expect(() => modelOf(chain)).toThrow('Not yet.')
  isReady = true
  expect(unrolled(modelOf(chain))).toEqual([length, scalar('string')])
})

test.each([0, 1000])('a node that names a later definition %i deep is read when it is asked for', (length) => {
  const chain = chainOf(length, {
    get next(): Link {
      throw new ReferenceError('Not defined.')
    },
  })
  expect(unrolled(reader()(chain))).toMatchObject([length, { type: 'lazy' }])
})

test('a getter that makes new nodes for ever is refused', () => {
  const endless = (): Link => ({
    get next() {
      return endless()
    },
  })
  expect(() => reader()(endless())).toThrow('has no end')
})
