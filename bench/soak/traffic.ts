/** One request, and the statuses that are right for it. An answer from the store of keys is `replayed 201`. */
export interface Probe {
  path: string
  init?: RequestInit
  expected: (number | string)[]
}

/** The users with the ids 1 to this are created first, and never deleted. */
export const RESIDENTS = 50

export function json(method: string, value: unknown, headers?: Record<string, string>): RequestInit {
  return { method, body: JSON.stringify(value), headers: { 'content-type': 'application/json', ...headers } }
}

export function newUser(name: string): Record<string, string> {
  return { name, email: `${name}@example.com`, password: 'analytical engine', role: 'user' }
}

/** Creates a user, with the name as its idempotency key. */
export function keyedCreation(name: string, key = name): RequestInit {
  return json('POST', newUser(name), { 'idempotency-key': key })
}

function upload(bytes: number): RequestInit {
  const body = new FormData()
  body.set('file', new File([new Uint8Array(bytes)], 'zeros.bin'))
  return { method: 'POST', body }
}

const resident = (round: number): string => `/users/${(round % RESIDENTS) + 1}`

/** How many of every 100 requests are of each kind. `round` counts the hundreds. */
const MIX: [share: number, probe: (round: number) => Probe][] = [
  [4, (round) => ({ path: '/users', init: keyedCreation(`resident${round % RESIDENTS}`), expected: ['replayed 201'] })],
  [14, (round) => ({ path: resident(round), expected: [200] })],
  [5, (round) => ({ path: resident(round), init: { headers: { 'if-none-match': '*' } }, expected: [304] })],
  [8, (round) => ({ path: `/users?orderBy=name&page=${(round % 3) + 1}`, expected: [200] })],
  [6, () => ({ path: '/users/feed?size=10', expected: [200] })],
  [1, () => ({ path: '/users/export', expected: [200] })],
  [8, (round) => ({ path: resident(round), init: json('PATCH', { name: `Name ${round}` }), expected: [200] })],
  [1, (round) => ({ path: '/users', init: keyedCreation(`guest${round}`), expected: [201] })],
  // A guest of an earlier round, which keeps the store's size level.
  [
    1,
    (round) => ({
      path: `/users/${RESIDENTS + Math.max(round - 9, 1)}`,
      init: { method: 'DELETE' },
      expected: [204, 404],
    }),
  ],
  [5, () => ({ path: '/echo', init: json('POST', { message: 'hello' }), expected: [200] })],
  [2, () => ({ path: '/files', init: upload(20_000), expected: [200] })],

  [1, () => ({ path: '/users', init: keyedCreation('other', 'k'.repeat(256)), expected: [400] })],
  [2, () => ({ path: '/users', init: keyedCreation('other', 'resident0'), expected: [422] })],
  [5, () => ({ path: '/users', init: json('POST', { name: 7, email: 'no' }), expected: [400] })],
  [2, () => ({ path: '/users/batch', init: json('POST', { users: Array(2000).fill(0) }), expected: [400] })],
  [5, () => ({ path: '/users', init: { ...json('POST', null), body: '{"name":' }, expected: [400] })],
  [2, () => ({ path: '/echo', init: { ...json('POST', null), body: '['.repeat(5000) }, expected: [400] })],
  [5, () => ({ path: '/users?page=0&size=%ff&order=up', expected: [400] })],
  [3, () => ({ path: '/users/feed?cursor=forged', expected: [400] })],
  [4, () => ({ path: '/users/1', init: { headers: { authorization: 'Bearer wrong' } }, expected: [401] })],
  [4, () => ({ path: '/users/99999999', expected: [404] })],
  [2, (round) => ({ path: `/nowhere/${round}`, expected: [404] })],
  [2, () => ({ path: '/users', init: { method: 'DELETE' }, expected: [405] })],
  [2, () => ({ path: '/users/2', init: json('PATCH', { email: 'resident0@example.com' }), expected: [409] })],
  [3, () => ({ path: '/users/1', init: json('PATCH', { role: 'admin' }, { 'if-match': '"0"' }), expected: [412] })],
  [1, () => ({ path: '/users', init: json('POST', 'a'.repeat(1_100_000)), expected: [413] })],
  [2, () => ({ path: '/users', init: { method: 'POST', body: 'plain text' }, expected: [415] })],
]

const SLOTS = MIX.flatMap(([share, probe]) => Array<typeof probe>(share).fill(probe))

/** The nth request of a soak. 37 and 100 have no common factor, so each round takes every slot once, shuffled. */
export function probeAt(index: number): Probe {
  const probe = SLOTS[(index * 37) % SLOTS.length] as (round: number) => Probe
  return probe(Math.floor(index / SLOTS.length))
}
