import { expect, test } from 'vitest'
import { readSettings } from './settings.ts'

test.each([{}, { PORT: '', DATA_DIR: '', API_TOKEN: '' }])('%j gives the defaults', (env) => {
  expect(readSettings(env)).toEqual({ port: 8787, dataDir: '.data', apiToken: undefined })
})

test.each(['http', '-1', '80.5', '0x50', '65536'])('PORT=%s is refused by name', (PORT) => {
  expect(() => readSettings({ PORT })).toThrow('Set PORT')
})
