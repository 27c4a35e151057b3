import assert from 'node:assert/strict'
import * as v from 'valibot'
import { conditionalStatus, HEADER_PIECES } from './headers.ts'
import { assertSame, CANARY, probe, type Target } from './probe.ts'

export const DATE_PIECES = [...'0159-+:.,TZ "', '00', '24', '60', '275760', CANARY]

const two = (number: number): string => `${number}`.padStart(2, '0')

function daysIn(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  return [0, 31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month] ?? 0
}

/** A date is read just when the calendar has it, and then as the right moment. */
export const isoDates: Target = (random, note) => {
  const { survives } = probe({ query: v.object({ at: v.date() }) }, note)
  return async () => {
    const [year, month, day] = [
      random.pick([1900, 2000, 2024, 100 + random.below(9900)]),
      random.below(14),
      random.below(33),
    ]
    const [dash, colon] = random.pick([
      ['-', ':'],
      ['', ''],
    ])
    const hasTime = !random.oneIn(4)
    const [hour, minute, second] = hasTime ? [random.below(24), random.below(62), random.below(60)] : [0, 0, 0]
    const milliseconds = hasTime && random.oneIn(2) ? 100 + random.below(900) : 0
    const offset = hasTime && random.oneIn(2) ? random.below(28 * 4) * 15 - 14 * 60 : 0
    const zone = offset
      ? `${offset < 0 ? '-' : '+'}${two(Math.floor(Math.abs(offset) / 60))}${colon}${two(Math.abs(offset) % 60)}`
      : random.pick(['Z', 'z', ''])
    const clock = [hour, minute, second].map(two).join(colon) + (milliseconds ? `.${milliseconds}` : '')
    const calendar = [`${year}`.padStart(4, '0'), two(month), two(day)].join(dash)
    const text = hasTime ? calendar + random.pick(['T', 't', ' ']) + clock + zone : calendar

    const read = async (at: string) => (await survives(`/?${new URLSearchParams({ at })}`))?.query.at
    if (random.oneIn(3)) return assert.ok(!Number.isNaN((await read(random.damage(text, DATE_PIECES)))?.getTime()))
    const exists = day >= 1 && day <= daysIn(year, month) && minute < 60
    const moment = new Date(Date.UTC(year, month - 1, day, hour, minute - offset, second, milliseconds))
    assertSame(await read(random.oneIn(5) ? `"${text}"` : text), exists ? moment : undefined)
  }
}

/** Each of the three forms of an HTTP date is compared rightly, and a damaged one is no error. */
export const httpDates: Target = (random, note) => async () => {
  const since = new Date((1e9 + random.below(7e8)) * 1000)
  const [weekday, day, month, year, time] = since.toUTCString().replace(',', '').split(' ')
  const longDay = ['Sun', 'Mon', 'Tues', 'Wednes', 'Thurs', 'Fri', 'Satur'][since.getUTCDay()]
  const text = random.pick([
    since.toUTCString(),
    `${longDay}day, ${day}-${month}-${year.slice(2)} ${time} GMT`,
    `${weekday} ${month} ${day.replace(/^0/, ' ')} ${time} ${year}`,
  ])
  const header = random.oneIn(3) ? random.damage(text, [...DATE_PIECES, ...HEADER_PIECES]) : text
  const later = random.pick([-1000, 0, 999, 1000])
  note({ header, later })
  const status = await conditionalStatus({ lastModified: new Date(+since + later) }, { 'if-modified-since': header })
  assert.ok((header === text ? [later < 1000 ? 304 : 200] : [200, 304]).includes(status), `status ${status}`)
}
