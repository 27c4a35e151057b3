import { formBody, jsonBody, pageMeta } from '@fetchsuite/core'
import { anyOf, apiKey, basic, bearer, guard } from '@fetchsuite/core/guard'
import { type } from 'arktype'
import { Schema } from 'effect'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { HOSTS, posting, served, withToken } from './hosts.ts'

const SENT = 'hunter2hunter2'
const FORM = 'application/x-www-form-urlencoded'
const json = (value, headers) => posting('application/json', JSON.stringify(value), headers)
const quoting = (text) => new Error(`cannot use ${text}`)

const LIBRARIES = {
  valibot: [v.number(), v.picklist(['a']), v.pipe(v.string(), v.email())].map((a) => v.object({ a })),
  zod: [z.number(), z.enum(['a']), z.email()].map((a) => z.object({ a })),
  ArkType: ['number', "'a'", 'string.email'].map((a) => type({ a })),
  Effect: [Schema.Number, Schema.Literal('a')].map((a) => Schema.toStandardSchemaV1(Schema.Struct({ a }))),
}

function expectSilence({ status, headers, text, lines }, expected) {
  expect(status).toBe(expected)
  expect(text + JSON.stringify([[...headers], lines])).not.toContain(SENT)
}

describe.each(HOSTS)('under $name', (host) => {
  test.each(Object.entries(LIBRARIES))("%s's errors quote no value, from any source", async (_name, schemas) => {
    for (const schema of schemas) {
      for (const [spec, init, url] of [
        [{ query: schema }, {}, `/?a=${SENT}`],
        [{ header: schema }, { headers: { a: SENT } }],
        [{ cookie: schema }, { headers: { cookie: `a=${SENT}` } }],
        [{ body: jsonBody(schema) }, json({ a: SENT })],
        [{ body: formBody(schema) }, posting(FORM, `a=${SENT}`)],
        [{ guards: { a: guard({ query: schema }, () => 1) } }, {}, `/?a=${SENT}`],
      ])
        expectSilence(await served(host, spec)(init, url), 400)
    }
  })

  test.each([
    ['broken JSON', posting('application/json', `{"a":${SENT}}`), 400],
    ['a media type', posting(`text/${SENT}`, 'x'), 415],
    ['a charset', posting(`application/json; charset=${SENT}`, '1'), 415],
    ['a coding', json(1, { 'content-encoding': SENT }), 415],
    ['broken gzip', json(SENT, { 'content-encoding': 'gzip' }), 400],
    ['a boundary', posting(`multipart/form-data; boundary=${SENT}`, SENT), 400],
    ['JSON as a form', posting(FORM, `{"a":"${SENT}"}`), 415],
  ])('a body that cannot be read is not quoted: %s', async (_name, init, status) => {
    expectSilence(await served(host, { body: [jsonBody(), formBody()] })(init), status)
  })

  const key = (place, verify) => apiKey({ [place]: 'key' }, verify)
  test.each([
    ['a token', (verify) => bearer({}, verify), withToken(SENT)],
    [
      'a password',
      (verify) => basic({}, ({ password }) => verify(password)),
      { headers: { authorization: `Basic ${btoa(`a:${SENT}`)}` } },
    ],
    ['a key in a header', (verify) => key('header', verify), { headers: { key: SENT } }],
    ['a key in a cookie', (verify) => key('cookie', verify), { headers: { cookie: `key=${SENT}` } }],
    ['a key in the query', (verify) => key('query', verify), {}, `/?key=${SENT}`],
  ])('%s is in no answer or log, whatever verify throws', async (_name, make, init, url) => {
    expectSilence(await served(host, { guards: { who: make(() => false) } })(init, url), 401)
    expectSilence(await served(host, { guards: { who: make(quoting) } })(init, url), 500)
    expectSilence(await served(host, { guards: { who: anyOf(make(quoting)) } })(init, url), 500)
  })

  test.each([
    ['a handler', {}, ({ body }) => Promise.reject(quoting(body))],
    ["a body's verify", { body: jsonBody({ verify: () => quoting(SENT) }) }],
    ['a guard', { guards: { who: guard({}, () => quoting(SENT)) } }],
    ['a transform', { body: jsonBody(v.pipe(v.string(), v.transform(JSON.parse))) }],
  ])('what %s throws is not told to the client', async (_name, spec, handle) => {
    const { status, text } = await served(host, { body: jsonBody(), ...spec }, { handle })(json(SENT))
    expect([status >= 400, text.includes(SENT)]).toEqual([true, false])
  })

  describe('a key in the query', () => {
    const guards = {
      who: anyOf(
        bearer({}, () => true),
        key('query', () => true),
      ),
    }
    const Text = v.string()

    test.each([
      ['a record', v.record(Text, Text), { a: '1' }],
      ['a loose object', z.looseObject({}), { a: '1' }],
      ['a strict object', v.strictObject({ a: Text }), { a: '1' }],
      ['an object that names it', v.object({ key: Text }), { key: SENT }],
    ])('reaches the route only by name, also where a token was enough: %s', async (_name, query, expected) => {
      for (const init of [{}, withToken('x')])
        expect((await served(host, { query }, { group: { guards } })(init, `/?k%65y=${SENT}&a=1`)).input.query).toEqual(
          expected,
        )
    })

    test("stays out of a page's links, also where a token was enough", async () => {
      const handle = ({ reply }) => reply.page([], pageMeta({ page: 1, pageSize: 1, totalItems: 2 }))
      expectSilence(await served(host, { guards }, { handle })(withToken('x'), `/?key=${SENT}`), 200)
    })
  })
})
