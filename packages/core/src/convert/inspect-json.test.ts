import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { invalid, read, refused, send } from '../../test/answers.ts'
import { post } from '../../test/requests.ts'
import { jsonBody } from '../index.ts'

const json = (schema, text, limits) => read({ body: jsonBody(schema), limits }, post(text))
const Age = v.object({ age: v.optional(v.number()) })
const ROUNDED = '9007199254740993'

test('JSON is never converted', async () => {
  expect(await json(Age, '{"age":"36"}')).toEqual(invalid('#/age number'))
  expect(await json(v.object({ a: v.array(v.string()) }), '{"a":"x"}')).toEqual(invalid('#/a array'))
})

test.each(['null', 'false', '0', '""', '[]', '{"a":{"constructor":1,"prototype":2}}'])('%s is a body', async (text) => {
  expect(await json(v.unknown(), text)).toEqual(JSON.parse(text))
})

test.each(['{"a":SECRET}', '{"a":1}{"a":1}', '{"a":1,}', "{'a':1}", '{"a":NaN}', ' '])(
  '%s is not JSON',
  async (text) => {
    const answer = await send({ body: jsonBody(Age) }, post(text))
    expect(answer.json).toMatchObject({ status: 400, type: '/errors/malformed-request' })
    expect(answer.json.detail).toMatch(/JSON/)
    expect(answer.text + JSON.stringify(answer.lines)).not.toContain('SECRET')
  },
)

test.each(['{"__proto__":1}', '{"dropped":[{"__proto__":{}}]}', '{"\\u005f_proto__":null}'])(
  '%s is refused',
  async (text) => {
    expect(await json(Age, text)).toEqual(refused(400, /__proto__/))
  },
)

test('__proto__ is only text in a value', async () => {
  expect(await json(v.unknown(), '["__proto__"]')).toEqual(['__proto__'])
})

describe('an array', () => {
  test.each([
    ['an object', Age, '[]', '# object'],
    ['an optional object', v.optional(Age), '[{"age":1}]', '# object'],
    ['a record', v.record(v.string(), v.number()), '[1]', '# object'],
    ['an intersect', v.intersect([Age, Age]), '[]', '# object'],
    ['a union of objects', v.union([Age, v.string()]), '[]', '# object'],
    ['a nested object', v.object({ a: v.array(Age) }), '{"a":[{},[]]}', '#/a/1 object'],
    ['a lazy object', v.object({ a: v.lazy(() => Age) }), '{"a":[]}', '#/a object'],
    ['an async lazy object', v.lazyAsync(async () => Age), '[]', '# object'],
  ])('fails %s', async (_name, schema, text, ...errors) => expect(await json(schema, text)).toEqual(invalid(...errors)))

  test.each([
    ['before', v.union([v.array(v.number()), Age])],
    ['after', v.union([Age, v.array(v.number())])],
    ['after a record, async', v.unionAsync([v.record(v.string(), v.number()), v.arrayAsync(v.number())])],
    ['as a tuple', v.union([Age, v.tuple([v.number(), v.optional(v.number(), 2)])])],
  ])('goes only to the list of a union, which stands %s', async (_name, schema) => {
    expect(await json(schema, '[1,2]')).toEqual([1, 2])
    expect(await json(schema, '["x"]')).toHaveProperty('invalid')
    expect(await json(schema, '{"age":1}')).toEqual({ age: 1 })
  })

  test('is refused rather than lost to a record of anything that stands first', async () => {
    const options = [v.record(v.string(), v.unknown()), v.array(v.unknown())]
    expect(await json(v.union(options), '[1]')).toEqual(invalid('# object'))
    expect(await json(v.union(options.toReversed()), '[1]')).toEqual([1])
  })

  test('stays one in a schema of any JSON, which is run once for each level', async () => {
    let runs = 0
    const Json = v.lazy(() => {
      runs++
      return v.union([v.string(), v.number(), v.record(v.string(), Json), v.array(Json)])
    })
    expect(await json(Json, '{"tags":["a",[{"b":[]}]]}')).toEqual({ tags: ['a', [{ b: [] }]] })
    expect(await json(Json, `${'['.repeat(14)}null${']'.repeat(14)}`)).toHaveProperty('invalid')
    expect(runs).toBeLessThan(100)
  })
})

describe('an integer that a number cannot hold', () => {
  test.each([
    [Age, `{"age":${ROUNDED}}`, '#/age'],
    [Age, `{"age":-${ROUNDED}.0}`, '#/age'],
    [Age, '{"age":1e999}', '#/age'],
    [v.number(), ROUNDED, '#'],
    [v.unknown(), `{"a":[1,${ROUNDED}]}`, '#/a/1'],
    [v.looseObject({}), `{"a":${ROUNDED}}`, '#/a'],
    [v.intersect([v.object({}), Age]), `{"age":${ROUNDED}}`, '#/age'],
    [v.union([v.string(), Age]), `{"age":${ROUNDED}}`, '#/age'],
  ])('is an error at its field, case %#', async (schema, text, pointer) => {
    expect((await json(schema, text)).invalid).toContain(`${pointer} precision`)
  })

  test.each([
    ['an object', Age, { age: 1 }],
    ['an intersect', v.intersect([Age, v.object({})]), { age: 1 }],
    ['every option of a union', v.union([Age, v.object({ x: v.string() })]), { age: 1 }],
  ])('is ignored in a key that %s drops', async (_name, schema, value) => {
    expect(await json(schema, `{"t":"a","age":1,"id":${ROUNDED},"ids":[{"x":${ROUNDED}}]}`)).toEqual(value)
  })

  test('is not one that it can hold, a float, or digits in a string', async () => {
    const text = `[9007199254740992,1e21,1.2345678901234567e300,0.12345678901234567890,"\\"${ROUNDED}"]`
    expect(await json(v.unknown(), text)).toEqual(JSON.parse(text))
  })

  test('comes with the other errors', async () => {
    const schema = v.object({ a: v.number(), b: v.string() })
    expect(await json(schema, `{"a":${ROUNDED}}`)).toEqual(invalid('#/a precision', '#/b required'))
  })
})

test('nesting ends at 64 levels, in a dropped key too', async () => {
  const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels)
  expect(await json(v.unknown(), nested(64))).toEqual(JSON.parse(nested(64)))
  expect(await json(v.unknown(), nested(65))).toEqual(refused(400, /nested.*64/))
  expect(await json(Age, `{"x":${nested(2000)}}`)).toEqual(refused(400, /nested.*64/))
  expect(await json(v.unknown(), nested(400_000))).toEqual(refused(400, /nested.*64/))
  expect(await json(v.unknown(), nested(3), { maxDepth: 2 })).toEqual(refused(400, /nested.*2/))
})
