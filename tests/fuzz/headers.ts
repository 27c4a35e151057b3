import assert from 'node:assert/strict'
import { formBody, handler, jsonBody, parseHeaderParams } from '@fetchsuite/core'
import { conditional } from '@fetchsuite/core/conditional'
import * as v from 'valibot'
import { assertSame, CANARY, probe, type Target, utf8 } from './probe.ts'
import { TEXT } from './shapes.ts'

export const HEADER_PIECES = [...' \t;=,"\\%*/a\xe9\xff\xc3', '%ff', '%C3', 'W/', '__proto__', 'constructor', CANARY]

/** Other programs' cookies, however odd, change nothing about ours. */
export const cookies: Target = (random, note) => {
  const { read, survives } = probe({ cookie: v.object({ ours: v.string() }) }, note)
  const open = probe({ cookie: v.record(v.string(), v.union([v.number(), v.array(v.number())])) }, note)
  return async () => {
    const neighbours = () => random.list(0, 3, () => random.text(HEADER_PIECES))
    const value = random.text(TEXT)
    const spellings = [encodeURIComponent(value), `"${encodeURIComponent(value)}"`]
    if (!/[;%" ]/.test(value)) spellings.push(utf8(value))
    const cookie = [...neighbours(), `ours=${random.pick(spellings)}`, ...neighbours()].join(random.pick([';', '; ']))
    if (random.oneIn(2)) return assertSame((await read('/', { headers: { cookie } })).cookie, { ours: value })
    // A name is part of an error's pointer, so only values hold the canary.
    const noise = random.list(1, 4, () => `${random.text(HEADER_PIECES.slice(0, -1))}=${random.pick([CANARY, '1,2'])}`)
    await random.pick([survives, open.survives])('/', { headers: { cookie: noise.join(';') } })
  }
}

/** Parameters read back equal, and a damaged Content-Type or Content-Disposition is refused. */
export const headerParameters: Target = (random, note) => {
  const Upload = v.object({ a: v.union([v.file(), v.number()]) })
  const { survives } = probe({ body: [jsonBody(Upload), formBody(Upload)] }, note)
  const space = () => random.pick(['', ' ', '\t'])
  return async () => {
    if (random.oneIn(2)) {
      const pairs = random
        .some(0, 4, ['a', 'B', 'x-y', 'constructor', 'name*'])
        .map((name) => [name, random.text(TEXT)])
      const quote = (text) => (/^\w+$/.test(text) && random.oneIn(2) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`)
      const header = pairs.map(([name, text]) => `${space()}${name}=${quote(text)}${space()}`).join(';')
      note({ header })
      return assertSame(parseHeaderParams(header), Object.fromEntries(pairs))
    }
    const types = ['multipart/form-data; boundary="B0"', 'application/json; charset=utf-8', `text/plain; a=${CANARY}`]
    const spoil = (text) => (random.oneIn(2) ? random.damage(text, HEADER_PIECES) : text)
    const disposition = spoil(`form-data; name="a"; filename="${CANARY}"; filename*=utf-8''%C3%A9`)
    const part = `Content-Disposition: ${disposition}\r\nContent-Type: ${spoil('text/plain; charset=latin1')}`
    const body = `--B0\r\n${part}\r\n\r\n${CANARY}\r\n--B0--\r\n`
    await survives('/', { headers: { 'content-type': spoil(random.pick(types)) }, body })
  }
}

/** The status of a GET of a resource with these validators. */
export async function conditionalStatus(validators: object, headers: Record<string, string>): Promise<number> {
  const serve = handler({}, ({ request, reply }) => conditional(request, reply.ok(1), validators))
  return (await serve(new Request('http://test/', { headers }))).status
}

/** A list of ETags matches just when it has the tag. */
export const entityTags: Target = (random, note) => async () => {
  const tag = () => `"${random.text([...'ab,*/W\\;'], 3)}"`
  const etag = tag()
  const listed = random.list(1, 4, () => random.pick([etag, tag(), tag()]))
  const list = listed.map((one) => random.pick(['', 'W/']) + one).join(random.pick([',', ', ', ' ,, ']))
  const header = random.oneIn(3) ? random.damage(list, HEADER_PIECES) : list
  note({ etag, header })
  if (header === list) {
    assert.equal(await conditionalStatus({ etag }, { 'if-none-match': list }), listed.includes(etag) ? 304 : 200)
  } else {
    const status = await conditionalStatus({ etag }, { [random.pick(['if-match', 'if-none-match'])]: header })
    assert.ok([200, 304, 412].includes(status), `status ${status}`)
    assert.ok(status !== 304 || header.includes(etag) || header.trim() === '*', 'a tag that is not there matched')
  }
}
