const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec'
const TIME = '(?<time>\\d\\d:\\d\\d:\\d\\d)'

/** The three forms of RFC 9110 section 5.6.7. `Date.parse` would take far more, and read the last as local time. */
function matchForms(text: string): Record<string, string> | undefined {
  const forms = [
    `^\\w{3}, (?<day>\\d\\d) (?<month>\\w{3}) (?<year>\\d{4}) ${TIME} GMT$`,
    `^\\w{6,9}, (?<day>\\d\\d)-(?<month>\\w{3})-(?<year>\\d\\d) ${TIME} GMT$`,
    `^\\w{3} (?<month>\\w{3}) (?<day>[ \\d]\\d) ${TIME} (?<year>\\d{4})$`,
  ]
  return forms.map((form) => text.match(form)?.groups).find(Boolean)
}

/** A year of two digits is the latest one that is at most 50 years ahead. */
function fullYear(year: string): number {
  const latest = new Date().getUTCFullYear() + 50
  return year.length > 2 ? Number(year) : latest - ((latest - Number(year)) % 100)
}

/** The time of an HTTP date in milliseconds, or `undefined` for anything else. */
export function parseHttpDate(text: string | null): number | undefined {
  const { day = '', month = '', year = '', time } = (text && matchForms(text)) || {}
  const monthNumber = MONTHS.indexOf(month) / 3 + 1
  const pad = (value: string | number, width: number): string => `${Number(value)}`.padStart(width, '0')
  const date = new Date(`${pad(fullYear(year), 4)}-${pad(monthNumber, 2)}-${pad(day, 2)}T${time}Z`)
  return time && date.getUTCDate() === Number(day) ? date.getTime() : undefined
}
