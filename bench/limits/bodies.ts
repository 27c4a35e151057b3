import { gzipSync } from 'node:zlib'
import { wide } from './wide.ts'

/** A valid body and a hostile one for a route of the app, each of about `size` bytes. */
export interface Pair {
  title: string
  route: string
  headers?: Record<string, string>
  valid(size: number): string | Buffer
  hostile(size: number): string | Buffer
}

const repeated = (item: string, size: number): string =>
  Array(Math.floor((size - 8) / (item.length + 1)))
    .fill(item)
    .join()

function list(title: string, route: string, valid: string, hostile: string): Pair {
  return {
    title,
    route,
    valid: (size) => `[${repeated(valid, size)}]`,
    hostile: (size) => `[${repeated(hostile, size)}]`,
  }
}

const names = (name: string) => (size: number) => JSON.stringify({ ...Array<string>(Math.floor(size / 16)).fill(name) })

const row = JSON.stringify(wide('x'))
const chain = (end: string): string => `${'{"a":"","b":"","next":'.repeat(40)}${end}${'}'.repeat(40)}`
const long = 'k'.repeat(10_000)

export const PAIRS: Pair[] = [
  list('Wrong items in one array', 'array', '10', '-1'),
  list('Wrong items in many small arrays', 'arrays', '[10,10,10]', '[-1,-1,-1]'),
  list('Huge unknown keys, strict objects', 'strict', `{"name":"${long}"}`, `{"${long}":"name"}`),
  list('Wrong items, `arrayAsync`', 'async', '10', '-1'),
  list('Wrong items, zod', 'zod', '10', '-1'),
  list('Empty rows under `z.preprocess`', 'preprocess', row, '{}'),
  list('Empty rows under `v.message`', 'message', row, '{}'),
  list('Empty rows past a bound, zod 3', 'bound', row, '{}'),
  list('Items that fail an async check, zod', 'lookup', '"ada"', '"eve"'),
  { title: 'A record that fails a check, zod 3', route: 'record', valid: names('ada'), hostile: names('eve') },
  list('A recursive union, wrong at its end', 'trees', chain('{"a":""}'), chain('1')),
  {
    title: 'An endless comma list in a form',
    route: 'form',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    valid: (size) => `ids=1&note=${'x'.repeat(size - 11)}`,
    hostile: (size) => `ids=${repeated('-1', size)}`,
  },
  {
    title: 'A gzip bomb of 100 times the size',
    route: 'gzip',
    headers: { 'content-encoding': 'gzip' },
    valid: () => gzipSync(`"${'x'.repeat(2 ** 20 - 2)}"`),
    hostile: (size) => gzipSync(Buffer.alloc(size * 100, 'x')),
  },
]
