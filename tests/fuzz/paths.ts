import assert from 'node:assert/strict'
import { handler } from '@fetchsuite/core'
import * as v from 'valibot'
import { assertSame, probe, type Target } from './probe.ts'
import { TEXT } from './shapes.ts'

export const PATH_PIECES = [...'/-.a%~+$^|)é', '%2F', '%2f', '%ff', '%C3', '//', '..']

const param = v.record(v.string(), v.string())

/** What a `handler` with this pattern answers: the status, and the values that it found. */
export function matcherOf(path: string) {
  const serve = handler({ path, param }, ({ param, reply }) => reply.ok(param))
  return async (sent: string) => {
    const response = await serve(new Request(`http://test${sent}`))
    return { status: response.status, values: (await response.json()).data }
  }
}

/** A generated pattern finds the values that were put into it, and no path makes it fail. */
export const pathPatterns: Target = (random, note) => {
  const segments = random.list(1, 4, (index) =>
    random.pick([
      random.text([...'ab-_~+$^|)[]é,=@', 'a.b'], 3, 1),
      `:a${index}`,
      `v.:a${index}.json`,
      `:a${index}${random.pick(['-', '.', '~+', ')'])}:b${index}`,
    ]),
  )
  const path = `/${segments.join('/')}${random.pick(['', '/:last?'])}`
  note({ path })
  const match = matcherOf(path)
  return async () => {
    const values = {}
    const fill = (_, name) => {
      // A value ends where the text after it first occurs, so none holds that text.
      values[name] = random.text(
        TEXT.filter((piece) => !piece.includes('.')),
        4,
        1,
      )
      return encodeURIComponent(values[name])
    }
    const shape = random.oneIn(2) ? path.replace('/:last?', '') : path.replace('?', '')
    const filled = shape.replace(/:(\w+)/g, fill)
    const sent = random.oneIn(3) ? `/${random.damage(filled.slice(1), PATH_PIECES)}` : filled
    note({ sent })
    const answer = await match(sent)
    if (sent === filled) assertSame(answer, { status: 200, values })
    else assert.ok([200, 400, 404].includes(answer.status), `status ${answer.status}`)
  }
}

/** A path value from `createClient` reaches its handler whole, or the call throws. */
export const clientPaths: Target = (random, note) => {
  const ends = ['/:x', '/:x?', '/:x/end', '/:x{.+}', '/:x{.+}/end', '/:x{[^/]+}', '/:x{[a-z/@]+}', '/*']
  const path = `/start${random.pick(ends)}`
  const name = path.endsWith('*') ? 'wildcard' : 'x'
  const { call } = probe({ param: v.object({ [name]: v.string() }) }, note, path)
  return async () => {
    const value = { [name]: random.text([...TEXT, ...PATH_PIECES, '\n', '\t', '@', 'index', ':x', '%2e', '%25'], 4) }
    note({ path, value })
    try {
      assertSame((await call({ param: value })).param, value)
    } catch (error) {
      const mayThrow = path.includes('{') || ['', '.', '..'].includes(value[name])
      if (!mayThrow || !error.message.startsWith('Cannot send')) throw error
    }
  }
}
